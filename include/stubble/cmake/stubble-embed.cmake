# stubble_embed(<target> NAMESPACE <name> [DIRECTORY <folder>] [FILES <file>...])
#
# Makes `#include <name.hpp>` work for the target, with a template object for each file.
# docs/template-files.md has the rules.

cmake_policy(PUSH)
cmake_policy(VERSION 3.21)
include("${CMAKE_CURRENT_LIST_DIR}/embed/names.cmake")

# Sets `files`, and `base`, the folder that their names are relative to.
function(_stubble_list_files directory listed)
    set(files "")
    if(NOT directory STREQUAL "")
        get_filename_component(base "${directory}" ABSOLUTE)
        if(NOT IS_DIRECTORY "${base}")
            message(FATAL_ERROR "stubble_embed: ${base} is not a folder.")
        endif()
    endif()

    if(listed STREQUAL "")
        string(REGEX REPLACE "([][*?])" "[\\1]" pattern "${base}")
        file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE "${base}"
             "${pattern}/*.[sS][tT][uU][bB][bB][lL][eE]"
             "${pattern}/*.[mM][uU][sS][tT][aA][cC][hH][eE]"
             "${pattern}/*.[bB][eE][aA][rR][dD][yY]")
        list(FILTER found EXCLUDE REGEX "(^|/)\\.") # such as the lock files of editors
        list(TRANSFORM found PREPEND "${base}/" OUTPUT_VARIABLE files)
    endif()

    foreach(file IN LISTS listed)
        if(NOT directory STREQUAL "" AND EXISTS "${base}/${file}")
            set(file "${base}/${file}")
        endif()
        get_filename_component(file "${file}" ABSOLUTE)
        if(files STREQUAL "" AND directory STREQUAL "")
            cmake_path(GET file PARENT_PATH base)
        endif()
        cmake_path(IS_PREFIX base "${file}" is_inside)
        while(NOT is_inside)
            if(NOT directory STREQUAL "")
                message(FATAL_ERROR "stubble_embed: ${file} is not in ${base}.")
            endif()
            cmake_path(GET base PARENT_PATH base)
            cmake_path(IS_PREFIX base "${file}" is_inside)
        endwhile()
        list(APPEND files "${file}")
    endforeach()

    list(REMOVE_DUPLICATES files)
    set(files "${files}" PARENT_SCOPE)
    set(base "${base}" PARENT_SCOPE)
endfunction()

function(stubble_embed target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "NAMESPACE;DIRECTORY" "FILES")
    if(NOT TARGET ${target})
        message(FATAL_ERROR "stubble_embed: there is no target ${target}.")
    endif()
    if(DEFINED arg_UNPARSED_ARGUMENTS OR NOT (DEFINED arg_DIRECTORY OR DEFINED arg_FILES)
       OR NOT arg_NAMESPACE MATCHES "^[A-Za-z_][A-Za-z0-9_]*(::[A-Za-z_][A-Za-z0-9_]*)*$")
        message(FATAL_ERROR "stubble_embed: write stubble_embed(${target} NAMESPACE <C++ name> "
                            "DIRECTORY <folder>), or FILES <file>... in place of DIRECTORY.")
    endif()
    string(REPLACE "::" "." flat_name "${arg_NAMESPACE}")
    set(generator "stubble_embed.${target}.${flat_name}")
    if(TARGET ${generator})
        message(FATAL_ERROR "stubble_embed: ${target} has the namespace ${arg_NAMESPACE} already.")
    endif()

    _stubble_list_files("${arg_DIRECTORY}" "${arg_FILES}")
    _stubble_check_names("${base}" "${files}")

    set(scripts "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embed")
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/stubble_embed/${target}")
    string(REPLACE "::" "/" header "${folder}/${arg_NAMESPACE}.hpp")
    # Rewritten only when it changes, so that adding or removing a file makes the header again.
    set(manifest "${folder}/${flat_name}.cmake")
    file(CONFIGURE OUTPUT "${manifest}" @ONLY CONTENT [[
set(namespace [==[@arg_NAMESPACE@]==])
set(header [==[@header@]==])
set(base [==[@base@]==])
set(files [==[@files@]==])
]])
    add_custom_command(
        OUTPUT "${header}"
        COMMAND "${CMAKE_COMMAND}" "-Dmanifest=${manifest}" -P "${scripts}/write-header.cmake"
        DEPENDS ${files} "${manifest}" "${scripts}/write-header.cmake" "${scripts}/decode.cmake"
                "${scripts}/names.cmake"
        COMMENT "Embedding the templates of ${arg_NAMESPACE}"
        VERBATIM)
    add_custom_target(${generator} DEPENDS "${header}")
    add_dependencies(${target} ${generator})

    # Through properties, which suit both signatures of target_link_libraries.
    get_target_property(type ${target} TYPE)
    if(NOT type STREQUAL "INTERFACE_LIBRARY")
        set_property(TARGET ${target} APPEND PROPERTY INCLUDE_DIRECTORIES "${folder}")
        set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES stubble::stubble)
    endif()
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_INCLUDE_DIRECTORIES
                                                  "$<BUILD_INTERFACE:${folder}>")
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES
                                                  "$<BUILD_INTERFACE:stubble::stubble>")
endfunction()

cmake_policy(POP)
