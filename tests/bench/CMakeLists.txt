find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)
find_library(CTEMPLATE_LIBRARY ctemplate REQUIRED)

add_executable(bench main.cpp rivals.cpp stubble.cpp details.cpp helpers.cpp list_helpers.cpp formats.cpp paths.cpp)
target_compile_options(bench PRIVATE -O2)
target_compile_definitions(bench PRIVATE NDEBUG)
target_link_libraries(bench PRIVATE stubble::stubble benchmark::benchmark fmt::fmt "${CTEMPLATE_LIBRARY}")

if(STUBBLE_INJA_INCLUDE)
    target_include_directories(bench SYSTEM PRIVATE "${STUBBLE_INJA_INCLUDE}")
    target_compile_definitions(bench PRIVATE BENCH_HAS_INJA)
endif()
