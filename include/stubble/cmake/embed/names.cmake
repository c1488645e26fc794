# What the path of a template file says: its names, its language and its escaping.

function(_stubble_keywords out)
    set(${out}
        alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t
        char16_t char32_t class co_await co_return co_yield compl concept const const_cast
        consteval constexpr constinit continue decltype default delete do double dynamic_cast else
        enum explicit export extern false float for friend goto if inline int long mutable
        namespace new noexcept not not_eq nullptr operator or or_eq private protected public
        register reinterpret_cast requires return short signed sizeof static static_assert
        static_cast struct switch template this thread_local throw true try typedef typeid
        typename union unsigned using virtual void volatile wchar_t while xor xor_eq
        PARENT_SCOPE)
endfunction()

function(_stubble_identifier name out)
    _stubble_keywords(reserved)
    list(APPEND reserved contract_assert typeof EOF NULL errno i386 linux stderr stdin stdout unix)
    string(REGEX REPLACE "[^A-Za-z0-9_]+" "_" name "${name}")
    if(name MATCHES "^[0-9]" OR name STREQUAL "")
        string(PREPEND name "_")
    elseif(name IN_LIST reserved)
        string(APPEND name "_")
    endif()
    set(${out} "${name}" PARENT_SCOPE)
endfunction()

# Empty for the language's default. The extensions stand in the library's table of escapes.
function(_stubble_escape_for inner out)
    string(TOLOWER "${inner}" inner)
    set(escape "")
    set(columns "\"([a-z_]*)\", +\"([a-z ]*)\", +\"([a-z ]*)\"")
    if(NOT DEFINED _stubble_escape_rows)
        file(STRINGS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../../base/escape_table.hpp" _stubble_escape_rows
             REGEX "escape_row<.*${columns}")
        set(_stubble_escape_rows "${_stubble_escape_rows}" PARENT_SCOPE)
    endif()
    foreach(row IN LISTS _stubble_escape_rows)
        string(REGEX MATCH "${columns}" row "${row}")
        set(name "${CMAKE_MATCH_1}")
        set(extensions "${CMAKE_MATCH_2}")
        if(arg_ALL_ESCAPES)
            string(STRIP "${extensions} ${CMAKE_MATCH_3}" extensions)
        endif()
        string(REPLACE " " "|" extensions "${extensions}")
        if(NOT extensions STREQUAL "" AND inner MATCHES "\\.(${extensions})$")
            set(escape "${name}")
        endif()
    endforeach()
    set(${out} "${escape}" PARENT_SCOPE)
endfunction()

# Each file has three names of a `kind`: without extensions, with the inner ones, and with all. It
# gets the shortest that is its own, in `<id>.<kind>`; a file that needs a longer one never takes
# it from another. Names for which `<kind>:<name>` is set are taken already.
function(_stubble_choose_names kind)
    set(open "${ids}")
    foreach(length RANGE 2)
        foreach(id IN LISTS open)
            list(GET ${id}.${kind}s ${length} name)
            list(APPEND "wanted:${length}:${name}" ${id})
        endforeach()
        set(left "")
        foreach(id IN LISTS open)
            list(GET ${id}.${kind}s ${length} name)
            set(rivals "wanted:${length}:${name}")
            set(owner "${kind}:${name}")
            if("${${rivals}}" STREQUAL id AND NOT DEFINED "${owner}")
                set("${owner}" ${id})
                set(${id}.${kind} "${name}" PARENT_SCOPE)
            elseif(length LESS 2)
                list(APPEND left ${id})
            else()
                list(REMOVE_ITEM "${rivals}" ${id})
                list(APPEND "${rivals}" ${${owner}})
                list(GET "${rivals}" 0 other)
                _stubble_show_brackets("${${id}.shown} and ${${other}.shown}" both)
                message(FATAL_ERROR
                        "stubble_embed: ${both} both need the C++ name ${name}; rename one of them.")
            endif()
        endforeach()
        set(open "${left}")
    endforeach()
endfunction()

# Sets `ids`, one for each file, and for each the variables that `fields` lists:
#
#   <id>.path      where it is            <id>.stem      its path without extensions
#   <id>.shown     its path in messages   <id>.partial   its name as a partial
#   <id>.language  its dialect            <id>.object    its C++ name, within the namespace
#   <id>.escape    empty for the default  <id>.headers   what includes it, less the extension
function(_stubble_name_files base files)
    set(fields path shown language escape stem partial object headers)
    set(ids "")
    cmake_path(GET base FILENAME base_name)
    foreach(file IN LISTS files)
        cmake_path(RELATIVE_PATH file BASE_DIRECTORY "${base}" OUTPUT_VARIABLE relative)
        # It stays the same when other files come and go, so that they rebuild nothing.
        string(SHA1 id "${relative}")
        string(SUBSTRING "${id}" 0 12 id)
        list(APPEND ids ${id})

        string(REGEX MATCH "^(.*/)?([^/.]+)(\\.[^/]*)?\\.([^/.]+)$" whole "${relative}")
        set(folders "${CMAKE_MATCH_1}")
        set(stem "${CMAKE_MATCH_2}")
        set(inner "${CMAKE_MATCH_3}")
        set(last "${CMAKE_MATCH_4}")
        string(TOLOWER "${last}" ${id}.language)
        if(whole STREQUAL "" OR NOT ${id}.language MATCHES "^(stubble|mustache|beardy)$")
            _stubble_show_brackets("${file}" file)
            message(FATAL_ERROR
                    "stubble_embed: ${file} must be a name and then .stubble, .mustache or .beardy.")
        endif()
        set(${id}.path "${file}")
        set(${id}.shown "${base_name}/${relative}")
        set(${id}.stem "${folders}${stem}")
        _stubble_escape_for("${inner}" ${id}.escape)

        set(scope "")
        string(REGEX MATCHALL "[^/]+" steps "${folders}")
        foreach(step IN LISTS steps)
            _stubble_identifier("${step}" identifier)
            set("object:${scope}${identifier}" ${id})
            string(APPEND scope "${identifier}::")
        endforeach()
        foreach(name IN ITEMS "${stem}" "${stem}${inner}" "${stem}${inner}.${last}")
            _stubble_identifier("${name}" identifier)
            list(APPEND ${id}.objects "${scope}${identifier}")
            list(APPEND ${id}.partials "${folders}${name}")
        endforeach()
    endforeach()
    _stubble_choose_names(object)
    _stubble_choose_names(partial)

    foreach(id IN LISTS ids)
        string(REPLACE "::" "/" ${id}.headers "${${id}.object}")
        set("header:${${id}.headers}" TRUE)
    endforeach()
    foreach(id IN LISTS ids)
        # `my-page.mustache` is also found as <my-page.hpp>.
        if(${id}.partial MATCHES "^[-A-Za-z0-9_/]+$" AND NOT DEFINED "header:${${id}.partial}")
            list(APPEND ${id}.headers "${${id}.partial}")
        endif()
        foreach(field IN LISTS fields)
            _stubble_show_brackets("${${id}.${field}}" value)
            set(${id}.${field} "${value}" PARENT_SCOPE)
        endforeach()
    endforeach()
    set(ids "${ids}" PARENT_SCOPE)
    set(fields "${fields}" PARENT_SCOPE)
endfunction()
