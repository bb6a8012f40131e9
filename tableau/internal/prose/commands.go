package prose

import (
	"strings"

	"tableaux/tableau/mathtext"
)

// The commands of mathematics that are no symbols. Those are in templates/symbols.txt.
var (
	fonts = map[string]mathtext.Font{
		`\mathrm`: mathtext.Roman, `\mathtt`: mathtext.Roman, `\operatorname`: mathtext.Roman,
		`\mathbf`: mathtext.Bold, `\boldsymbol`: mathtext.Bold, `\bm`: mathtext.Bold,
		`\mathit`: mathtext.Italic, `\mathnormal`: mathtext.Usual, `\mathsf`: mathtext.Sans,
	}
	textFonts = map[string]mathtext.Font{
		`\text`: mathtext.Roman, `\textrm`: mathtext.Roman, `\textnormal`: mathtext.Roman, `\textup`: mathtext.Roman,
		`\mbox`: mathtext.Roman, `\texttt`: mathtext.Roman, `\textsc`: mathtext.Roman,
		`\textit`: mathtext.Italic, `\emph`: mathtext.Italic, `\textbf`: mathtext.Bold, `\textsf`: mathtext.Sans,
	}
	// alphabets maps a command to the one under which the table of symbols has its capitals.
	alphabets = map[string]string{`\mathcal`: `\mathcal`, `\mathscr`: `\mathcal`, `\mathbb`: `\mathbb`, `\mathfrak`: `\mathfrak`}
	// switches hold for the rest of their group.
	switches = map[string]string{`\cal`: `\mathcal`, `\rm`: `\mathrm`, `\bf`: `\mathbf`, `\it`: `\mathit`, `\sf`: `\mathsf`, `\tt`: `\mathtt`}
	accents  = map[string]string{
		`\overline`: mathtext.Overline, `\bar`: mathtext.Overline, `\underline`: mathtext.Underline,
		`\hat`: mathtext.Hat, `\widehat`: mathtext.Hat, `\tilde`: mathtext.Tilde, `\widetilde`: mathtext.Tilde,
		`\dot`: mathtext.Dot, `\vec`: mathtext.Arrow, `\overrightarrow`: mathtext.Arrow,
	}
	gaps = map[string]string{
		`\,`: mathtext.ThinSpace, `\:`: mathtext.MediumSpace, `\;`: mathtext.MediumSpace, `\ `: mathtext.MediumSpace, "~": mathtext.MediumSpace,
		`\enspace`: mathtext.MediumSpace, `\quad`: mathtext.QuadSpace, `\qquad`: mathtext.QuadSpace,
	}
	classes = map[string]mathtext.Kind{`\mathrel`: mathtext.Relation, `\mathbin`: mathtext.Operator, `\mathord`: mathtext.Ordinary}
	// sizers stand before a bracket, or before a dot for none.
	sizers = set(`\left \right \middle \big \Big \bigg \Bigg \bigl \bigr \Bigl \Bigr \biggl \biggr \Biggl \Biggr \bigm`)
	// silent commands print nothing.
	silent    = set(`\! \displaystyle \textstyle \scriptstyle \limits \nolimits \allowbreak \relax`)
	functions = set(`\max \min \sup \inf \lim \log \ln \exp \sin \cos \tan \gcd \det \dim \deg \ker \arg \Pr`)
	fractions = set(`\frac \tfrac \dfrac \nicefrac`)
	others    = set(`\not \sqrt \stackrel \overset \underset \colon \bmod \ensuremath \mathop`)
)

func set(list string) map[string]bool {
	all := map[string]bool{}
	for _, word := range strings.Fields(list) {
		all[word] = true
	}
	return all
}

// isLayout reports whether a token changes only how its neighbours are set.
func isLayout(text string) bool {
	_, isFont := fonts[text]
	_, isClass := classes[text]
	return isFont || isClass || gaps[text] != "" && text != "~" || sizers[text] || silent[text] || text == "{"+groupMark
}

// IsCommand reports whether mathematics may hold a command.
func IsCommand(name string) bool {
	_, isText := textFonts[name]
	return isText || isLayout(name) || alphabets[name] != "" || switches[name] != "" || accents[name] != "" ||
		functions[name] || fractions[name] || others[name] || mathtext.Command(name).Text != ""
}
