package source

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// MaxSize is the most bytes of a file, and of a sheet after its aliases are expanded.
const MaxSize = 10 << 20

// Read decodes a file. The error is that of reading; faults of the content are in the report.
func Read(name string, r io.Reader) (*Report, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxSize+1))
	if err != nil {
		return nil, err
	}
	refuse := func(message, hint string) (*Report, error) {
		report := &Report{File: NewFile(name, "")}
		report.Fail(Pos{1, 1}, message, hint)
		return report, nil
	}
	switch {
	case len(data) > MaxSize:
		return refuse("the file is past the limit of 10 MB", "split it into several files")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")),
		bytes.HasPrefix(data, []byte(`{\rtf`)), bytes.HasPrefix(data, []byte("%PDF-")):
		return refuse("this is an office document, not a text file", "save a sheet as plain text, and a roster as CSV")
	}
	enc := detect(data)
	if data, err = enc.NewDecoder().Bytes(data); err != nil {
		return nil, err
	}
	report := &Report{File: NewFile(name, unfence(tidy(string(data))))}
	if at := strings.IndexFunc(report.Text, forbidden); at >= 0 {
		char, _ := utf8.DecodeRuneInString(report.Text[at:])
		message := fmt.Sprintf("the character %U cannot stand in a text file", char)
		if char == utf8.RuneError {
			message = "this character is damaged, or in another encoding than the rest of the file"
		}
		report.Fail(report.PosOf(at), message, "type it again and save the file as UTF-8")
	} else if at := strings.IndexFunc(report.Text, func(r rune) bool { return r >= 0x80 }); at >= 0 && enc == charmap.Windows1252 {
		report.Warn(report.PosOf(at), "the file is not UTF-8, so it was read as Windows-1252",
			"if this character is not the one you typed, save the file as UTF-8")
	}
	return report, nil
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
		if data = data[size:]; size > 1 {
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

// tidy gives every line end and every kind of space one spelling, and drops what cannot be seen.
func tidy(text string) string {
	text = strings.TrimSuffix(text, "\x1a") // the end mark of DOS
	text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n").Replace(text)
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case r == '\r' || r == '\v' || r == '\f' || r == 0x85 || r == 0x2028 || r == 0x2029:
			return '\n'
		case r < 0x80:
			return r
		case unicode.Is(unicode.Zs, r):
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
	if first := strings.IndexByte(inner, '\n'); closed && first > 0 && strings.HasPrefix(inner, "```") {
		return inner[first:] + "\n"
	}
	return text
}

func forbidden(r rune) bool {
	return r != '\n' && r != '\t' && unicode.IsControl(r) || r == utf8.RuneError || r >= 0xFDD0 && unicode.Is(unicode.Noncharacter_Code_Point, r)
}
