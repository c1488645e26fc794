"""The data that templates are rendered with."""

from random import Random

ORDINARY = ["Ada", "web-1", "José Díaz", "Müller & Söhne", "O'Brien", 'the "big" one', "Tea, green", "10.0.0.1", "v1.2.3", "a b c", "東京", "50%",
            "https://example.com/a?b=1&c=2", "ada@example.com", "/usr/local/bin", "C:\\Temp", "(none)", "x_y", "Yes, it's 5 o'clock.", "no", "12"]

# If a shell ran any of these, it would only print.
PIECES = [*"\"'`\\$#&*!|<>[]{}(),:;=?%@~_-+./ \t\n", "\r\n", "\r", "\n\n", "  ", ": ", " #", "- ", "--", "---", "...", "''", '""', '"""', "'''", "```", "~~~", "``",
          "$(echo PWN)", "`echo PWN`", "; echo PWN", "${x}", "$x", "\necho PWN\n", "EOF", "EO", "F", "END", "\nEOF\n", "\n\tEOF\n", "EOF)", "\\\n", "esac",
          "\nadmin: true", "\n  admin: true", "\nadmin = true", '", "admin": true', "1, 2", "=1+1", "+1", "-1", "@a", "＝1", "null", "true", "1e3", "0x1F", "1.5", "12:30",
          "2025-03-14", ".inf", "<<", "]]>", "]]", "-->", "?>", "*/", "//", "<x-pwn>", "</a>", "<x-pwn a=b>", "&amp;", "&#60;", "copy;", "javascript:", "java", "script:x",
          "data:text/html,", "[a](b)", "](", "![", "**", "1. ", "    ", "a", "Z9", "é", "😀", "\x01", "\x7f", "\x85", "\xa0", "\u2028", "\ufeff", "\ufffe"]


def hostile(random: Random) -> str:
    return "".join(random.choices(PIECES, k=1 + int(random.random() ** 2 * 5)))


def pairs_of_values(random: Random) -> list[tuple[str, str]]:
    """An ordinary pair, and two hostile ones, of which the last may have an empty value."""
    last = (hostile(random), hostile(random))
    return [tuple(random.choices(ORDINARY, k=2)), (hostile(random), hostile(random)), random.choice([last, ("", last[1]), (last[0], "")])]
