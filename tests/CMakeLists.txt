find_package(Threads REQUIRED)
find_package(Python3 COMPONENTS Interpreter)

set(STUBBLE_GOOGLETEST_SOURCE "" CACHE PATH
    "GoogleTest's source, for a toolchain that cannot link the installed library")
if(STUBBLE_GOOGLETEST_SOURCE)
    add_library(googletest STATIC "${STUBBLE_GOOGLETEST_SOURCE}/src/gtest-all.cc"
                                  "${STUBBLE_GOOGLETEST_SOURCE}/src/gtest_main.cc")
    target_include_directories(googletest SYSTEM PUBLIC "${STUBBLE_GOOGLETEST_SOURCE}/include"
                               PRIVATE "${STUBBLE_GOOGLETEST_SOURCE}")
    add_library(GTest::gtest_main ALIAS googletest)
else()
    find_package(GTest REQUIRED)
    # These are built against the installed standard library too.
    find_package(fmt QUIET)
    find_package(absl QUIET)
    find_path(RAPIDCHECK_INCLUDE_DIR rapidcheck/gtest.h)
    find_library(RAPIDCHECK_LIBRARY rapidcheck)
endif()
include(GoogleTest)

add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE .)
target_link_libraries(test_support INTERFACE stubble::stubble GTest::gtest_main Threads::Threads)
target_compile_options(test_support INTERFACE -Wall -Wextra -Wpedantic -Wconversion -Wshadow
                                              -Wno-overlength-strings)

# To collect its garbage less often saves g++ a tenth of its time.
target_compile_options(test_support INTERFACE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1000000>)

option(STUBBLE_TEST_PORTABLE "Run the suite with STUBBLE_PORTABLE and -pedantic-errors" OFF)
if(STUBBLE_TEST_PORTABLE)
    target_compile_definitions(test_support INTERFACE STUBBLE_PORTABLE)
    target_compile_options(test_support INTERFACE -pedantic-errors -Wno-overlength-strings)
endif()

add_custom_target(suites)

function(add_suite name)
    add_executable(${name} ${ARGN})
    add_dependencies(suites ${name})
    target_link_libraries(${name} PRIVATE test_support)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
endfunction()

function(reuse_precompiled_header)
    foreach(suite IN LISTS ARGN)
        if(TARGET ${suite})
            target_precompile_headers(${suite} REUSE_FROM unit_tests)
        endif()
    endforeach()
endfunction()

function(add_skipped_test name reason)
    add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}" -E echo "Skipped: ${reason}")
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endfunction()

# A script that exits with 77 lacks a tool.
function(add_script_test name label script)
    if(NOT Python3_FOUND)
        add_skipped_test(${name} "needs Python 3")
        return()
    endif()
    add_test(NAME ${name} COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${script}" ${ARGN})
    set_tests_properties(${name} PROPERTIES LABELS ${label} SKIP_RETURN_CODE 77)
endfunction()

# For scripts that compile by themselves.
separate_arguments(compile_command UNIX_COMMAND "${CMAKE_CXX_FLAGS}")
list(PREPEND compile_command "${CMAKE_CXX_COMPILER}" -std=c++${CMAKE_CXX_STANDARD}
     "-I${PROJECT_SOURCE_DIR}/include")
# As the target passes it. Naming one of the compiler's own folders would break #include_next.
if(NOT Boost_INCLUDE_DIRS IN_LIST CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
    list(APPEND compile_command "-isystem${Boost_INCLUDE_DIRS}")
endif()

set(unit_folders analysis ast base bind check escapes formats helpers html model options output platform printing render resolve scanning strangers syntax)
list(TRANSFORM unit_folders APPEND "/*_test.cpp")
file(GLOB_RECURSE unit_sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS ${unit_folders} ast/*.cpp)
list(REMOVE_DUPLICATES unit_sources)
list(FILTER unit_sources EXCLUDE REGEX "/(allocation|format|libraries|threads)_test.cpp$")
add_suite(unit_tests ${unit_sources})
target_link_libraries(unit_tests PRIVATE stubble::precompiled)
target_precompile_headers(unit_tests PRIVATE support.hpp)
# The tests of a folder share most of what they instantiate, so they are compiled as one file.
set_target_properties(unit_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS unit_sources)
    if(source MATCHES "^([^/]+)/.*_test.cpp$" AND NOT CMAKE_MATCH_1 STREQUAL "ast")
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
    endif()
endforeach()

add_suite(allocation_tests output/allocation_test.cpp)
add_suite(thread_tests render/threads_test.cpp load/threads_test.cpp)
target_link_libraries(thread_tests PRIVATE stubble::runtime)
file(GLOB_RECURSE load_sources CONFIGURE_DEPENDS load/*_test.cpp)
list(FILTER load_sources EXCLUDE REGEX "/threads_test.cpp$")
add_suite(load_tests ${load_sources})
target_link_libraries(load_tests PRIVATE stubble::runtime)
set_target_properties(load_tests PROPERTIES UNITY_BUILD ON)
# The opt-in headers change what is printable, so they stay out of the other programs.
add_suite(format_tests helpers/format_test.cpp)
if(fmt_FOUND)
    target_link_libraries(format_tests PRIVATE fmt::fmt)
    target_compile_definitions(format_tests PRIVATE STUBBLE_TEST_FMT)
endif()

find_path(NLOHMANN_JSON_INCLUDE_DIR nlohmann/json.hpp)
if(NLOHMANN_JSON_INCLUDE_DIR)
    add_suite(json_tests json/nlohmann_json_test.cpp)
    target_include_directories(json_tests SYSTEM PRIVATE "${NLOHMANN_JSON_INCLUDE_DIR}")
else()
    add_skipped_test(NlohmannJson "needs nlohmann-json")
endif()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS check/mistakes.cpp)
file(STRINGS check/mistakes.cpp cases REGEX "defined\\(CASE_")
list(TRANSFORM cases REPLACE ".*CASE_(.*)\\).*" "\\1")
# Most of a case's time would go to the library's header. Precompiled, it makes no error shorter.
set(library_header "${CMAKE_CURRENT_BINARY_DIR}/precompiled_library.hpp")
file(CONFIGURE OUTPUT "${library_header}" CONTENT "#include <stubble/stubble.hpp>\n")
add_test(NAME Mistakes.header_compiles
         COMMAND ${compile_command} -xc++-header "${library_header}" -o "${library_header}.gch")
set_tests_properties(Mistakes.header_compiles PROPERTIES LABELS errors FIXTURES_SETUP library_header)
foreach(case IN LISTS cases)
    add_script_test(Mistakes.${case} errors check/expect_error.py ${case} ${compile_command}
                    -include "${library_header}")
    set_tests_properties(Mistakes.${case} PROPERTIES FIXTURES_REQUIRED library_header)
endforeach()
add_script_test(Mistakes.check_agrees errors check/check_agrees.py ${compile_command})
add_executable(no_mistake check/mistakes.cpp)
target_link_libraries(no_mistake PRIVATE stubble::stubble)
add_dependencies(suites no_mistake)
add_test(NAME Mistakes.none COMMAND no_mistake)

set(STUBBLE_MUSTACHE_SPEC "${PROJECT_SOURCE_DIR}/../shared/mustache-spec" CACHE PATH
    "The folder with the JSON files of Mustache's test suite")
file(GLOB spec_modules CONFIGURE_DEPENDS "${STUBBLE_MUSTACHE_SPEC}/*.json")
if(spec_modules AND Python3_FOUND)
    foreach(module IN LISTS spec_modules)
        cmake_path(GET module STEM name)
        string(MAKE_C_IDENTIFIER "spec_${name}" name)
        add_custom_command(OUTPUT ${name}.cpp VERBATIM
                           COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/spec/generate.py"
                                   "${module}" ${name}.cpp
                           DEPENDS "${module}" spec/generate.py tools/cpp_data.py)
        list(APPEND spec_sources ${name}.cpp)
    endforeach()
    add_suite(spec_tests ${spec_sources})
else()
    add_skipped_test(MustacheSpec "needs Python 3, and the test suite in STUBBLE_MUSTACHE_SPEC")
endif()

reuse_precompiled_header(load_tests allocation_tests format_tests json_tests spec_tests)

set(STUBBLE_INJA_INCLUDE "" CACHE PATH "The folder that holds inja/inja.hpp, to compare with inja")
option(STUBBLE_BUILD_BENCHMARKS "Build the benchmarks; tests/bench/run lists what they need" OFF)
if(STUBBLE_BUILD_BENCHMARKS)
    add_subdirectory(bench)
endif()

# What follows is about tools and whole programs, and need not run again for each toolchain.
option(STUBBLE_TEST_PROGRAMS "Also test the docs, the examples and the CMake files" ON)
if(NOT STUBBLE_TEST_PROGRAMS)
    return()
endif()

add_suite(library_tests strangers/libraries_test.cpp json/boost_json_test.cpp)
if(absl_FOUND)
    target_link_libraries(library_tests PRIVATE absl::btree absl::cord absl::flat_hash_map absl::inlined_vector absl::optional absl::variant)
    target_compile_definitions(library_tests PRIVATE STUBBLE_TEST_ABSEIL)
endif()

# Usage: add_library_suite(NAME PACKAGES package... SOURCES source...)   The packages are pkg-config's.
find_package(PkgConfig QUIET)
function(add_library_suite name)
    cmake_parse_arguments(PARSE_ARGV 1 suite "" "" "PACKAGES;SOURCES")
    if(PKG_CONFIG_FOUND)
        pkg_check_modules(${name} QUIET IMPORTED_TARGET ${suite_PACKAGES})
    endif()
    if(${name}_FOUND)
        add_suite(${name} ${suite_SOURCES})
        target_link_libraries(${name} PRIVATE PkgConfig::${name})
        set(${name}_FOUND TRUE PARENT_SCOPE)
    else()
        add_skipped_test(${name} "needs pkg-config, and ${suite_PACKAGES}")
    endif()
endfunction()

add_library_suite(simdjson_tests PACKAGES simdjson SOURCES json/simdjson_test.cpp)
add_library_suite(document_tests PACKAGES yaml-cpp jsoncpp tomlplusplus
                  SOURCES json/yaml_cpp_test.cpp json/jsoncpp_test.cpp json/toml_test.cpp)
add_library_suite(guessed_document_tests PACKAGES yaml-cpp jsoncpp SOURCES json/guessed_documents_test.cpp)

include("${PROJECT_SOURCE_DIR}/examples/catalogue.cmake")
if(CAN_TRANSLATE)
    add_suite(locale_tests locale/boost_locale_test.cpp)
    add_catalogue(locale_tests locale/pl.po STUBBLE_TEST_CATALOGUES)
else()
    add_skipped_test(Translations "needs Boost.Locale and gettext")
endif()

if(NLOHMANN_JSON_INCLUDE_DIR)
    add_suite(missing_header_tests json/missing_header_test.cpp)
    target_include_directories(missing_header_tests SYSTEM PRIVATE "${NLOHMANN_JSON_INCLUDE_DIR}")
endif()

# The cases of Mustache's test suite again, with their own JSON as the data.
list(FILTER spec_modules EXCLUDE REGEX "lambdas.json$")
if(spec_modules AND Python3_FOUND AND NLOHMANN_JSON_INCLUDE_DIR)
    add_custom_command(OUTPUT spec_from_json.cpp VERBATIM
                       COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/spec/generate_from_json.py"
                               spec_from_json.cpp ${spec_modules}
                       DEPENDS ${spec_modules} spec/generate_from_json.py tools/cpp_data.py)
    add_suite(json_spec_tests spec_from_json.cpp)
    target_include_directories(json_spec_tests SYSTEM PRIVATE "${NLOHMANN_JSON_INCLUDE_DIR}")
else()
    add_skipped_test(MustacheSpecFromJson "needs Python 3, nlohmann-json, and the test suite in STUBBLE_MUSTACHE_SPEC")
endif()

if(RAPIDCHECK_INCLUDE_DIR AND RAPIDCHECK_LIBRARY)
    add_executable(property_tests property/properties_test.cpp)
    target_link_libraries(property_tests PRIVATE test_support "${RAPIDCHECK_LIBRARY}")
    target_include_directories(property_tests SYSTEM PRIVATE "${RAPIDCHECK_INCLUDE_DIR}")
    gtest_discover_tests(property_tests DISCOVERY_MODE PRE_TEST PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
else()
    add_skipped_test(Properties "needs RapidCheck")
endif()

reuse_precompiled_header(library_tests simdjson_tests document_tests guessed_document_tests locale_tests
                         missing_header_tests json_spec_tests property_tests)

option(STUBBLE_COMPARE_WITH_MUSTACHE_JS "Compare with the npm package mustache; needs npm" OFF)
if(STUBBLE_COMPARE_WITH_MUSTACHE_JS)
    add_script_test(MustacheJs programs property/compare_with_mustache_js.py mustache-js ${compile_command})
endif()

add_script_test(Headers programs platform/test_headers.py ${compile_command})
add_executable(sample platform/sample.cpp)
target_link_libraries(sample PRIVATE stubble::stubble)
add_test(NAME Sample COMMAND sample)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_executable(small_device output/small_device.cpp)
    target_link_libraries(small_device PRIVATE stubble::stubble)
    target_compile_options(small_device PRIVATE -Os)
    add_test(NAME SmallDevice COMMAND small_device)
endif()

if(document_tests_FOUND)
    add_executable(formats readers/formats.cpp)
    target_link_libraries(formats PRIVATE stubble::stubble PkgConfig::document_tests)
    add_script_test(Formats programs readers/test_formats.py $<TARGET_FILE:formats> "${CMAKE_CXX_COMPILER}")
else()
    add_skipped_test(Formats "needs yaml-cpp, jsoncpp and toml++")
endif()
if(NLOHMANN_JSON_INCLUDE_DIR)
    add_executable(list_helpers readers/list_helpers.cpp)
    target_link_libraries(list_helpers PRIVATE stubble::stubble)
    target_include_directories(list_helpers SYSTEM PRIVATE "${NLOHMANN_JSON_INCLUDE_DIR}")
    add_script_test(ListHelpers programs readers/test_list_helpers.py $<TARGET_FILE:list_helpers>)
else()
    add_skipped_test(ListHelpers "needs nlohmann-json")
endif()

add_executable(documents readers/documents.cpp)
target_link_libraries(documents PRIVATE stubble::stubble)
add_script_test(Readers programs readers/test_readers.py $<TARGET_FILE:documents>)
add_script_test(Browser programs readers/test_browser.py $<TARGET_FILE:documents>)

find_program(NODE NAMES node nodejs)
find_path(NODE_MODULES parse5/package.json PATHS /usr/share/nodejs ENV NODE_PATH)
if(NODE AND EXISTS "${NODE_MODULES}/acorn/package.json")
    add_executable(judge_pages judge/pages.cpp)
    target_link_libraries(judge_pages PRIVATE stubble::runtime)
    target_include_directories(judge_pages PRIVATE .)
    set(judge "${CMAKE_CURRENT_SOURCE_DIR}/judge")
    add_test(NAME Judge COMMAND "${NODE}" "${judge}/judge.js" $<TARGET_FILE:judge_pages> 4000)
    add_test(NAME Judge.compiled COMMAND "${NODE}" "${judge}/compiled.js" $<TARGET_FILE:judge_pages> 16 ${compile_command})
    set_tests_properties(Judge Judge.compiled PROPERTIES LABELS programs COST 90 ENVIRONMENT "NODE_PATH=${NODE_MODULES}")
else()
    add_skipped_test(Judge "needs node, with parse5 and acorn")
endif()

add_script_test(Judge.quotes programs judge/quotes.py 16 1 ${compile_command})

add_script_test(Examples programs examples/test_examples.py $<TARGET_FILE_DIR:example_receipt>)
if(TARGET example_json_file)
    add_script_test(JsonExample programs examples/test_json_file.py $<TARGET_FILE:example_json_file>)
else()
    add_skipped_test(JsonExample "needs nlohmann-json")
endif()
if(TARGET example_render)
    add_script_test(RenderExample programs examples/test_render.py $<TARGET_FILE:example_render>)
else()
    add_skipped_test(RenderExample "needs nlohmann-json, yaml-cpp and toml++")
endif()
if(TARGET example_web)
    add_script_test(WebExample programs examples/test_web.py $<TARGET_FILE:example_web> "${PROJECT_BINARY_DIR}")
else()
    add_skipped_test(WebExample "needs cpp-httplib, Boost.Locale and gettext")
endif()
if(TARGET example_kubernetes)
    add_script_test(KubernetesExample programs examples/test_kubernetes.py $<TARGET_FILE:example_kubernetes>)
else()
    add_skipped_test(KubernetesExample "needs yaml-cpp")
endif()

add_script_test(Package programs cmake/test_package.py)
add_script_test(Embed programs cmake/test_embed.py)
add_script_test(EditLoop programs cmake/test_edit_loop.py)
add_script_test(Projects programs cmake/test_projects.py)
add_script_test(Locations programs check/test_locations.py)
add_script_test(Docs.tutorial programs docs/test_tutorial.py)
set_tests_properties(Package Embed EditLoop Projects Locations Docs.tutorial PROPERTIES COST 100 ENVIRONMENT
                     "CXX=${CMAKE_CXX_COMPILER};STUBBLE_BOOST_INCLUDE=${Boost_INCLUDE_DIRS}")

file(GLOB pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/README.md" "${PROJECT_SOURCE_DIR}/docs/*.md")
foreach(page IN LISTS pages)
    cmake_path(GET page STEM name)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${page}")
    file(STRINGS "${page}" examples REGEX "^```cpp")
    if(examples AND NOT name STREQUAL "tutorial")
        add_script_test(Docs.${name} programs docs/test_page.py "${page}" ${compile_command} -include "${library_header}")
        set_tests_properties(Docs.${name} PROPERTIES FIXTURES_REQUIRED library_header
                             ENVIRONMENT "BOOST_LOCALE_LIBRARY=${BOOST_LOCALE_LIBRARY};STUBBLE_RUNTIME=$<TARGET_FILE:stubble_runtime>")
    endif()
endforeach()
add_script_test(Docs.released programs docs/test_released.py dec0066 ${compile_command} -include "${library_header}")
set_tests_properties(Docs.released PROPERTIES COST 100 FIXTURES_REQUIRED library_header)
add_script_test(Docs.links programs docs/test_links.py)
if(NLOHMANN_JSON_INCLUDE_DIR)
    add_script_test(Docs.other_engines programs docs/test_coming_from.py "${STUBBLE_INJA_INCLUDE}/." ${compile_command})
    set_tests_properties(Docs.other_engines PROPERTIES COST 100)
else()
    add_skipped_test(Docs.other_engines "needs nlohmann-json")
endif()

include(load/both_back_ends.cmake)

# Each of these compiles many programs. `tests/run --slow` runs them.
set_tests_properties(Docs.released Docs.other_engines Docs.tutorial Package Embed Projects EditLoop PROPERTIES LABELS slow)
