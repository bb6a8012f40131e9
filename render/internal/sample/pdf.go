package sample

import (
	"bytes"
	"compress/zlib"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
)

var (
	stream = regexp.MustCompile(`(?s)\nstream\n(.*?)\nendstream`)
	shown  = regexp.MustCompile(`(\S+) (\S+) Td <([0-9a-f]*)>Tj`)
)

// lineStep is the least move up or down, in points, that begins a line. A subscript moves less.
const lineStep = 4

// PDFText returns the text of one of our PDFs in the order in which it is drawn. It needs no other program.
func PDFText(pdf []byte) string {
	var text strings.Builder
	for _, match := range stream.FindAllSubmatch(pdf, -1) {
		reader, err := zlib.NewReader(bytes.NewReader(match[1]))
		if err != nil {
			continue // it is no page
		}
		content, _ := io.ReadAll(reader) // what is no page has no text
		runs := shown.FindAllSubmatch(content, -1)
		if runs != nil {
			text.WriteString("=== page" + pageText(runs) + "\n")
		}
	}
	return text.String()
}

func pageText(runs [][][]byte) string {
	var text strings.Builder
	for _, run := range runs {
		down, _ := strconv.ParseFloat(string(run[2]), 64)
		if math.Abs(down) > lineStep {
			text.WriteByte('\n')
		} else {
			text.WriteByte(' ')
		}
		for digits := run[3]; len(digits) > 0; digits = digits[4:] {
			code, _ := strconv.ParseInt(string(digits[:4]), 16, 32)
			if utf16.IsSurrogate(rune(code)) { // see font.Code
				code += 0x1D400 - 0xD800
			}
			text.WriteRune(rune(code))
		}
	}
	lines := strings.Split(text.String(), "\n")
	for i, line := range lines {
		lines[i] = strings.Join(strings.Fields(line), " ")
	}
	return strings.Join(lines, "\n")
}
