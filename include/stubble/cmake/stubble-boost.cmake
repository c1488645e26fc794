# Provides Boost::headers, or sets stubble_boost_error to a sentence with the cure.

set(stubble_boost_error "")
if(POLICY CMP0167)
    # FindBoost, unlike Boost's own package, also finds a bare folder of headers.
    cmake_policy(PUSH)
    cmake_policy(SET CMP0167 OLD)
endif()
find_package(Boost 1.81 QUIET)
if(POLICY CMP0167)
    cmake_policy(POP)
endif()

if(NOT Boost_FOUND)
    string(CONCAT stubble_boost_error
           "Stubble needs the headers of Boost 1.81 or later: install them (libboost1.81-dev on "
           "Debian 12), or unpack them anywhere and pass -DBoost_INCLUDE_DIR=<the folder that "
           "holds boost/> -DBoost_NO_BOOST_CMAKE=ON.")
endif()
