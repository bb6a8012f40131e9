package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// MaxSize is the most bytes of a file, and of a sheet after its aliases are expanded.
const MaxSize = 10 << 20

// Decode returns the text of a file. One that is not Unicode is in the named code page, or else it is
// guessed to be in Windows-1252.
func Decode(data []byte, codePage string) (text string, guessed bool, err error) {
	named, err := CodePage(codePage)
	if err != nil {
		return "", false, err
	}
	enc := detect(data)
	if named != nil && (enc == charmap.Windows1252 || enc == utf16.UTF8) {
		enc = named
	}
	data, err = enc.NewDecoder().Bytes(data)
	return unfence(tidy(string(data))), named == nil && enc == charmap.Windows1252, err
}

// CodePage returns the encoding of a name, and nil for "".
func CodePage(name string) (encoding.Encoding, error) {
	if name == "" {
		return nil, nil
	}
	enc, err := htmlindex.Get(name)
	if err != nil {
		enc, err = ianaindex.IANA.Encoding(name)
	}
	if err != nil || enc == nil {
		return nil, fmt.Errorf("there is no encoding %q; name one such as windows-1250, iso-8859-2 or macintosh", name)
	}
	return enc, nil
}

// Clean makes text from another format as a decoded file's is.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		if Forbidden(r) {
			return ' '
		}
		return r
	}, tidy(text))
}

func detect(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var zeros [2]int // at even and odd offsets: ASCII in UTF-16 has one in each pair
	head := data[:min(len(data), 400)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xFF\xFE\x00\x00"), starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case starts("\xFE\xFF"), zeros[0] > len(head)/4:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	case starts("\xFF\xFE"), zeros[1] > len(head)/4:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case utf8.Valid(data):
		return encoding.Nop
	}
	// Windows-1252 text holds the odd valid UTF-8 sequence by chance; damaged UTF-8 holds mostly such.
	valid, invalid := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		data = data[size:]
		if size > 1 {
			valid++
		} else if r == utf8.RuneError {
			invalid++
		}
	}
	if 10*valid >= invalid {
		return utf16.UTF8
	}
	return charmap.Windows1252
}

// NoBreakSpaces are the kinds of space that prose can mean.
const NoBreakSpaces = "\u00a0\u202f"

// tidy gives every line end, and every other kind of space, one spelling, and drops what cannot be seen.
func tidy(text string) string {
	text = strings.TrimSuffix(text, "\x1a") // the end mark of DOS
	text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n").Replace(text)
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case r == '\r' || r == '\v' || r == '\f' || r == 0x85 || r == 0x2028 || r == 0x2029:
			return '\n'
		case r < 0x80:
			return r
		case unicode.Is(unicode.Zs, r) && !strings.ContainsRune(NoBreakSpaces, r):
			return ' '
		case r == 0xFEFF || r == 0xAD || r == 0x200B || r == 0x2060 || unicode.Is(unicode.Bidi_Control, r):
			return -1
		}
		return r
	}, text))
}

// unfence empties the ``` lines around text that was pasted from Markdown.
func unfence(text string) string {
	inner, closed := strings.CutSuffix(strings.TrimRight(text, " \n"), "\n```")
	first := strings.IndexByte(inner, '\n')
	if closed && first > 0 && strings.HasPrefix(inner, "```") {
		return inner[first:] + "\n"
	}
	return text
}

// Forbidden reports whether a character cannot stand in a text file.
func Forbidden(r rune) bool {
	return r != '\n' && r != '\t' && unicode.IsControl(r) || r == utf8.RuneError || r >= 0xFDD0 && unicode.Is(unicode.Noncharacter_Code_Point, r)
}
