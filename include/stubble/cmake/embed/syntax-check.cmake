# Has every template file parsed once in each build, even one that nothing renders. It reads the
# variables of stubble_embed.

# An edit has one of these sources read again, and each costs an include. So their number grows
# with the square root of the number of files.
function(_stubble_write_syntax_sources out)
    list(LENGTH ids count)
    set(parts 0)
    set(room 0)
    while(room LESS count)
        math(EXPR parts "${parts} + 1")
        math(EXPR room "2 * ${parts} * ${parts} + 6")
    endwhile()

    set(used "")
    foreach(id IN LISTS ids)
        math(EXPR part "0x${id} % ${parts}")
        list(APPEND used ${part})
        string(APPEND "includes:${part}" "#include <${flat_name}.texts/${id}.hpp>\n")
    endforeach()
    list(REMOVE_DUPLICATES used)
    set(sources "")
    foreach(part IN LISTS used)
        set(includes "includes:${part}")
        set(text "#define STUBBLE_CHECKS_SYNTAX\n#include <stubble/platform/hide_macros.hpp>
#include <stubble/check/syntax.hpp>\n\n${${includes}}")
        file(CONFIGURE OUTPUT "${work}/syntax_${part}.cpp" CONTENT "@text@" @ONLY)
        list(APPEND sources "${work}/syntax_${part}.cpp")
    endforeach()
    set(${out} "${sources}" PARENT_SCOPE)
endfunction()

# What the project sets for the sources of `owner` is meant for its own code. A third argument is a
# generator expression, which says whether they are needed.
function(_stubble_add_foreign_sources owner sources)
    set(needed "${sources}")
    if(ARGC GREATER 2)
        list(TRANSFORM needed REPLACE ".+" "$<${ARGV2}:\\0>")
    endif()
    target_sources(${owner} PRIVATE ${needed})
    set_source_files_properties(${sources} TARGET_DIRECTORY ${owner} PROPERTIES
        SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON SKIP_AUTOGEN ON SKIP_LINTING ON
        CXX_SCAN_FOR_MODULES OFF COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-w>")
endfunction()

# The sources are the target's own. In a library that it depends on, one syntax error would keep
# Make from compiling any of the target.
function(_stubble_add_syntax_check)
    _stubble_write_syntax_sources(sources)
    get_target_property(type ${target} TYPE)
    if(sources STREQUAL "")
        return()
    elseif(NOT type STREQUAL "INTERFACE_LIBRARY")
        _stubble_add_foreign_sources(${target} "${sources}")
        return()
    endif()

    set(check ${generator}.syntax)
    cmake_path(SET library NORMALIZE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../../..")
    add_library(${check} OBJECT EXCLUDE_FROM_ALL)
    _stubble_add_foreign_sources(${check} "${sources}")
    target_compile_features(${check} PRIVATE cxx_std_20)
    set_target_properties(${check} PROPERTIES
        INCLUDE_DIRECTORIES "${root};${library}" LINK_LIBRARIES "" CXX_CLANG_TIDY "" CXX_CPPCHECK ""
        CXX_CPPLINT "" CXX_INCLUDE_WHAT_YOU_USE "" EXPORT_COMPILE_COMMANDS OFF)
    add_dependencies(${check} ${generator})
    add_dependencies(${target} ${check})
endfunction()
