#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/scanning/byte_search.hpp>

#include <cstddef>
#include <string_view>

// A value in CSS. Outside a string nothing can be escaped, so a value is let in or replaced.
namespace stubble::detail::html {

/// No property takes it, so the browser drops the declaration.
inline constexpr std::string_view blocked_style = "invalid";

constexpr bool is_style_name_character(char c) {
    return is_alphanumeric(c) || c == '-' || c == '_' || (c & 0x80) != 0;
}

/// These only compute. Any other function might load or run something.
constexpr bool is_harmless_function(name_hash name) {
    constexpr std::string_view functions =
        "rgb( rgba( hsl( hsla( hwb( lab( lch( oklab( oklch( color( color-mix( light-dark( "
        "calc( min( max( clamp( round( mod( rem( abs( sign( pow( sqrt( hypot( log( exp( "
        "sin( cos( tan( asin( acos( atan( atan2( var( env( repeat( minmax( fit-content( "
        "cubic-bezier( steps( linear( counter( counters( "
        "blur( brightness( contrast( drop-shadow( grayscale( hue-rotate( invert( opacity( "
        "saturate( sepia( "
        "matrix( matrix3d( perspective( rotate( rotate3d( rotatex( rotatey( rotatez( "
        "scale( scale3d( scalex( scaley( scalez( skew( skewx( skewy( "
        "translate( translate3d( translatex( translatey( translatez( "
        "circle( ellipse( inset( polygon( rect( xywh( "
        "linear-gradient( radial-gradient( conic-gradient( "
        "repeating-linear-gradient( repeating-radial-gradient( repeating-conic-gradient(";
    return start_of_any(hash_with(name, '('), functions) != other_name;
}

/// A colour, a length or a keyword has none of these bytes.
using style_syntax = all_but<alphanumerics_and<'-', ' ', '#', '%', '.', ','>>;

/// Checks and writes such a value in one step, or returns false.
template <class Put>
STUBBLE_INLINE inline bool put_short_style_value(std::string_view text, Put& put) {
    if (text.size() >= 16)
        return false;
    const short_text all(text.data(), text.size());
    if (all.find<style_syntax>(text.size()) != 0)
        return false;
    output::put_direct<16>(put, [&](char* at) STUBBLE_INLINE {
        all.store(at);
        return at + text.size();
    });
    return true;
}

constexpr bool is_harmless_style_value(std::string_view text) {
    if (find_byte<style_syntax>(text) == text.size()) [[likely]]
        return true;
    if (text.starts_with('*') || text.ends_with('/') || contains(text, "/*"))
        return false;
    std::size_t depth = 0;
    name_hash word = 0;
    for (const char c : text) {
        if (c == '(' && (word == 0 ? depth != 0 : is_harmless_function(word)))
            ++depth;
        else if (c == ')' && depth != 0)
            --depth;
        else if (!is_style_name_character(c) && !contains(" #%.,+*/", c))
            return false;
        word = is_style_name_character(c) ? hash_with(word, c) : 0;
    }
    return depth == 0;
}

constexpr bool is_style_name(std::string_view text) {
    while (!text.empty() && is_style_name_character(text.front()))
        text.remove_prefix(1);
    return text.empty();
}

struct style_string_rules {
    using special = all_but<
        union_of<alphanumerics_and<' ', '.', ',', '_', '#', '%', '+', ':', '-'>, beyond_ascii>>;

    /// The space ends the code, and is not part of the string.
    static constexpr replacement replace(char32_t c) {
        return {"\\", c, 2, lower_case_digits, ' '};
    }
};

} // namespace stubble::detail::html
