package formula

// brackets records the brackets that were typed around a formula. It is 0 for a formula that a program made. Otherwise
// a leading 1 is followed by two bits for each pair, the outermost last.
type brackets uint16

const (
	openers                = " ([{"
	bitsPerPair            = 2
	noBrackets    brackets = 1
	mostBrackets  brackets = 1 << 14 // further pairs around the same formula are dropped
	lastPair      brackets = 1<<bitsPerPair - 1
	roundBrackets brackets = 1
)

func (b brackets) around(pair brackets) brackets {
	if b >= mostBrackets {
		return b
	}
	return max(b, noBrackets)<<bitsPerPair | pair
}

// Brackets returns the opening brackets that were typed around f, from the outside in.
// It is not typed if it was made by a program. Brackets never affect Equal or String.
func (f *Formula) Brackets() (opening string, typed bool) {
	for b := f.brackets; b > noBrackets; b >>= bitsPerPair {
		opening += string(openers[b&lastPair])
	}
	return opening, f.brackets != 0
}

// BracketedAs returns f with the brackets of the formula that it replaces. A second operand that could not
// stand there without brackets gets round ones, unless it only continues a chain such as p & q & r.
func (f *Formula) BracketedAs(original *Formula) *Formula {
	result := *f
	result.brackets = original.brackets
	right := f.right
	if right == nil || right.right == nil || right.brackets != noBrackets || f.op == Implies {
		return &result
	}
	isChain := right.op == f.op && f.op != Nand && f.op != Nor
	if binding[right.op] <= binding[f.op] && !isChain {
		enclosed := *right
		enclosed.brackets = right.brackets.around(roundBrackets)
		result.right = &enclosed
	}
	return &result
}
