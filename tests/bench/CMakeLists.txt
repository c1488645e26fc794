find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)
find_library(CTEMPLATE_LIBRARY ctemplate REQUIRED)

add_executable(bench main.cpp rivals.cpp stubble.cpp details.cpp helpers.cpp list_helpers.cpp formats.cpp paths.cpp)
target_compile_options(bench PRIVATE -O2)
target_compile_definitions(bench PRIVATE NDEBUG)

# It takes the build's flags, as stubble::runtime does.
add_executable(bench_loading loading.cpp)
target_link_libraries(bench_loading PRIVATE stubble::runtime)

foreach(program IN ITEMS bench bench_loading)
    target_link_libraries(${program} PRIVATE stubble::stubble benchmark::benchmark fmt::fmt "${CTEMPLATE_LIBRARY}")
    if(STUBBLE_INJA_INCLUDE)
        target_include_directories(${program} SYSTEM PRIVATE "${STUBBLE_INJA_INCLUDE}")
        target_compile_definitions(${program} PRIVATE BENCH_HAS_INJA)
    endif()
endforeach()
