package style

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	_ "image/jpeg" // a logo may be a JPEG file
	"image/png"
	"os"
	"path/filepath"
	"strings"

	"gopkg.in/yaml.v3"

	"tableaux/render/internal/rich"
	"tableaux/tableau/sheet"
)

// Theme is the colours and the logo.
type Theme struct {
	Colors     [rich.Tones]color.RGBA
	Logo       []byte  // an opaque 8-bit PNG, or nil
	logoAspect float64 // width over height
}

// ThemeOf returns a style's theme.
func ThemeOf(s *Style) *Theme { return &s.theme }

// widestLogo is in points.
const widestLogo = 110

// LogoSize returns the size of the logo in a head that is so high. A wide one is lower.
func (t *Theme) LogoSize(height float64) (w, h float64) {
	w = min(height*t.logoAspect, widestLogo)
	return w, w / t.logoAspect
}

// Light returns the accent thinned with white, to stand behind text.
func (t *Theme) Light() color.RGBA {
	const share = 0.22
	thin := func(part uint8) uint8 { return 255 - uint8(share*float64(255-part)) }
	accent := t.Colors[rich.Accent]
	return color.RGBA{thin(accent.R), thin(accent.G), thin(accent.B), 255}
}

// Hex returns each tone's colour as RRGGBB, by the tone's name.
func (t *Theme) Hex() map[string]string {
	colors := map[string]string{}
	for tone, c := range t.Colors {
		colors[rich.Tone(tone).String()] = fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B)
	}
	return colors
}

// ParseColor reads #rrggbb.
func ParseColor(text string) (c color.RGBA, ok bool) {
	rgb, err := hex.DecodeString(strings.TrimPrefix(text, "#"))
	if err != nil || len(rgb) != 3 {
		return c, false
	}
	return color.RGBA{rgb[0], rgb[1], rgb[2], 255}, true
}

func (s *Style) loadTheme(dir string) sheet.Diagnostics {
	read := func(key, value *yaml.Node) (message, hint string) {
		for tone := range rich.Tones {
			if key.Value != tone.String() {
				continue
			}
			c, ok := ParseColor(value.Value)
			s.theme.Colors[tone] = c
			if !ok {
				return key.Value + " is not a colour", `write it in quotes, as in "#1f5aa0"`
			}
			return "", ""
		}
		if key.Value != "logo" {
			return "unknown key " + key.Value, "the keys are logo, and under colors: ink, muted, accent, closed, open, rule, shade"
		}
		if value.Value != "" {
			err := s.theme.loadLogo(dir, value.Value)
			if err != nil {
				return "cannot use the logo: " + err.Error(), "name a PNG or JPEG file in the templates folder"
			}
		}
		return "", ""
	}
	original, _ := builtIn("theme.yaml")
	return append(original.eachKey(read), s.own["theme.yaml"].eachKey(read)...)
}

// loadLogo flattens the picture onto white: gofpdf refuses interlaced and 16-bit PNG files.
func (t *Theme) loadLogo(dir, name string) error {
	data, err := os.ReadFile(logoPath(dir, name))
	if err != nil {
		return err
	}
	const mostPixels = 25_000_000
	c, _, err := image.DecodeConfig(bytes.NewReader(data))
	if err == nil && c.Width*c.Height > mostPixels {
		return fmt.Errorf("it has %d × %d pixels, and the limit is 25 million", c.Width, c.Height)
	}
	picture, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return err
	}
	flat := image.NewRGBA(picture.Bounds())
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Rect, picture, flat.Rect.Min, draw.Over)
	var out bytes.Buffer
	err = png.Encode(&out, flat)
	if err != nil {
		return err
	}
	t.Logo, t.logoAspect = out.Bytes(), float64(flat.Rect.Dx())/float64(flat.Rect.Dy())
	return nil
}

// LogoFile returns the path of the logo that a folder's theme names, or "".
func LogoFile(dir string) string {
	data, _ := os.ReadFile(filepath.Join(dir, "theme.yaml")) // Load reports what cannot be read
	var theme struct{ Logo string }
	err := yaml.Unmarshal(data, &theme)
	if dir == "" || err != nil || theme.Logo == "" {
		return ""
	}
	return logoPath(dir, theme.Logo)
}

func logoPath(dir, name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(dir, name)
}
