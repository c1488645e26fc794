# What the path of a template file says: its names, its language and its escaping.

function(_stubble_identifier name out)
    set(reserved
        alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t
        char16_t char32_t class co_await co_return co_yield compl concept const const_cast
        consteval constexpr constinit continue contract_assert decltype default delete do double
        dynamic_cast else enum explicit export extern false float for friend goto if inline int
        long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected
        public register reinterpret_cast requires return short signed sizeof static static_assert
        static_cast struct switch template this thread_local throw true try typedef typeid
        typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
        # Common macros
        EOF NULL errno i386 linux stderr stdin stdout unix)
    string(REGEX REPLACE "[^A-Za-z0-9_]+" "_" name "${name}")
    if(name MATCHES "^[0-9]" OR name STREQUAL "")
        string(PREPEND name "_")
    elseif(name IN_LIST reserved)
        string(APPEND name "_")
    endif()
    set(${out} "${name}" PARENT_SCOPE)
endfunction()

# Sets `partial` (the path without extensions), `identifiers` (a list: the folders, then the
# object), `shown` (the path for messages), `language` and `escape` (empty for the default).
function(_stubble_describe_file base file)
    cmake_path(RELATIVE_PATH file BASE_DIRECTORY "${base}" OUTPUT_VARIABLE relative)
    cmake_path(GET base FILENAME base_name)
    string(REGEX MATCH "^(.*/)?([^/.]+)(\\.[^/]*)?\\.([^/.]+)$" whole "${relative}")
    set(partial "${CMAKE_MATCH_1}${CMAKE_MATCH_2}")
    string(TOLOWER "${CMAKE_MATCH_3}" inner)
    string(TOLOWER "${CMAKE_MATCH_4}" language)
    if(whole STREQUAL "" OR NOT language MATCHES "^(stubble|mustache|beardy)$")
        message(FATAL_ERROR
                "stubble_embed: ${file} must be a name and then .stubble, .mustache or .beardy.")
    endif()

    if(inner MATCHES "\\.html?$")
        set(escape contextual_html)
    elseif(inner MATCHES "\\.(xml|svg)$")
        set(escape xml)
    elseif(inner MATCHES "\\.(json|csv|url)$")
        set(escape "${CMAKE_MATCH_1}")
    elseif(inner MATCHES "\\.(sh|bash|shell)$")
        set(escape shell)
    elseif(inner MATCHES "\\.(txt|text|c|cc|cpp|cxx|h|hh|hpp|hxx)$")
        set(escape none)
    else()
        set(escape "")
    endif()

    string(REPLACE "/" ";" steps "${partial}")
    set(identifiers "")
    foreach(step IN LISTS steps)
        _stubble_identifier("${step}" identifier)
        list(APPEND identifiers "${identifier}")
    endforeach()

    set(partial "${partial}" PARENT_SCOPE)
    set(identifiers "${identifiers}" PARENT_SCOPE)
    set(shown "${base_name}/${relative}" PARENT_SCOPE)
    set(language "${language}" PARENT_SCOPE)
    set(escape "${escape}" PARENT_SCOPE)
endfunction()

# Stops at two files that would be one object, or an object and a namespace of one name.
function(_stubble_check_names base files)
    foreach(file IN LISTS files)
        _stubble_describe_file("${base}" "${file}")
        list(JOIN identifiers "::" object)
        set(name "")
        foreach(identifier IN LISTS identifiers)
            string(APPEND name "${identifier}")
            if(DEFINED "object:${name}" OR (name STREQUAL object AND DEFINED "user:${name}"))
                set(other "user:${name}")
                message(FATAL_ERROR "stubble_embed: ${${other}} and ${shown} both need the C++ "
                                    "name ${name}; rename one of them.")
            endif()
            set("user:${name}" "${shown}")
            string(APPEND name "::")
        endforeach()
        set("object:${object}" TRUE)
    endforeach()
endfunction()
