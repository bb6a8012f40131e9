// Package fault has the table of faults: every kind of thing that marking can find wrong or doubtful in a hand-in.
// Package check finds the faults of a tree, and package mark finds the others.
package fault

// Kind names a kind of fault. The sentence that tells a student of the kind "sign" has the key "fault-sign" in a
// language file. Teachers edit those files, so a released kind keeps its text.
type Kind string

// effect is what a kind of fault does to a grade.
type effect uint8

const (
	mistake  effect = iota // The work is wrong.
	shortcut               // The work is sound, but it is wrong unless the sheet has the setting shortcuts: accept.
	doubt                  // The tool cannot tell whether the work is right, so the teacher reviews it.
	remark                 // The student is told, and the grade stays as it is.
)

// row is what the table says about one kind.
type row struct {
	effect  effect
	summary string
}

var table = map[Kind]row{}

// define adds a kind to the table.
func define(kind Kind, effect effect, summary string) Kind {
	table[kind] = row{effect, summary}
	return kind
}

// IsDoubt reports whether a fault of this kind sends the question to the teacher for review.
func (k Kind) IsDoubt() bool { return table[k].effect == doubt }

// IsShortcut reports whether the setting shortcuts: accept would allow the step that has this fault.
func (k Kind) IsShortcut() bool { return table[k].effect == shortcut }

// Summary returns the English phrase under which the teacher's summary counts this kind. It returns "" for a kind that
// concerns the whole hand-in, since the summary counts faults exercise by exercise.
func (k Kind) Summary() string { return table[k].summary }

// Mistakes in a tree.
var (
	NotGiven        = define("not-given", mistake, "does not begin with the given formulas")
	NoLine          = define("no-line", mistake, "cites a line that is not there")
	NoRule          = define("no-rule", mistake, "a rule used on a literal")
	WrongCitation   = define("citation", mistake, "cites the wrong line")
	WrongSign       = define("sign", mistake, "wrong sign")
	WrongRule       = define("rule", mistake, "wrong rule")
	InnerConnective = define("inner", mistake, "a rule used on an inner connective")
	ShouldSplit     = define("splits", mistake, "stacks where the rule splits")
	ShouldStack     = define("stacks", mistake, "splits where the rule stacks")
	WrongFork       = define("fork", mistake, "a split that no rule makes")
	OtherBranch     = define("other-branch", mistake, "a formula from another branch")
	NoSource        = define("no-source", mistake, "a formula from nowhere")
	NoClash         = define("no-clash", mistake, "closed without a clash")
	WrongClash      = define("wrong-clash", mistake, "a closure cites the wrong lines")
	OpenClash       = define("open-clash", mistake, "open in spite of a clash")
	Unused          = define("unused", mistake, "open with a line unused")
	Unsettled       = define("unsettled", mistake, "a branch left unfinished")
	OneSign         = define("one-sign", mistake, "only one sign tested")
	OneDirection    = define("one-direction", mistake, "only one direction tested")
)

// Mistakes that only a first-order tree can have.
var (
	NotNew            = define("not-new", mistake, "a witness that is not new")
	FreeVariable      = define("free-variable", mistake, "a free variable")
	NoInstance        = define("no-instance", mistake, "no instance of the cited line")
	WrongSubstitution = define("substitution", mistake, "wrong substitution")
	IdentityClash     = define("identity-clash", mistake, "open although identities close it")
	NotInstantiated   = define("not-instantiated", mistake, "open with a quantifier unused")
	MissingInstance   = define("missing-instance", mistake, "open with an instance missing")
)

// Mistakes in an answer: a verdict, a model, a truth table or a normal form.
var (
	NoVerdict          = define("no-verdict", mistake, "no verdict")
	WrongVerdict       = define("verdict", mistake, "wrong verdict")
	UnsupportedVerdict = define("unsupported", mistake, "a verdict against the tree")
	NoModel            = define("no-model", mistake, "no model")
	NotLiterals        = define("not-literals", mistake, "a model that is no list of literals")
	WrongModel         = define("model", mistake, "wrong model")
	MissingModels      = define("missing-models", mistake, "not all models")
	TermWithoutValue   = define("no-value", mistake, "a term without a value")
	WrongStructure     = define("structure", mistake, "wrong structure")
	ValueCount         = define("value-count", mistake, "too many or too few truth values")
	WrongValue         = define("value", mistake, "wrong truth value")
	NotNormal          = define("not-normal", mistake, "not in normal form")
	NotEquivalent      = define("not-equivalent", mistake, "not equivalent to the given formula")
)

// Sound steps that no rule allows.
var (
	ChainShortcut          = define("shortcut-chain", shortcut, "shortcut: a chain taken at once")
	DoubleNegationShortcut = define("shortcut-double-negation", shortcut, "shortcut: a double negation left out")
	RewritingShortcut      = define("shortcut-rewriting", shortcut, "shortcut: a De Morgan or biconditional step")
	SignsShortcut          = define("shortcut-signs", shortcut, "shortcut: signed for unsigned, or the reverse")
	TwoTreesShortcut       = define("shortcut-two-trees", shortcut, "shortcut: two trees for an equivalence")
	QuantifiersShortcut    = define("shortcut-quantifiers", shortcut, "shortcut: several quantifiers in one step")
)

// Reasons why the teacher must review a tree that has no mistake.
var (
	RepeatedNumber = define("number", doubt, "a line number used twice")
	VariableAsName = define("variable-as-name", doubt, "a variable used as a name")
	LateGiven      = define("late-given", doubt, "a given formula written late")
	Unmarked       = define("unmarked", doubt, "a finished branch without a mark")
	StopsEarly     = define("stops-early", doubt, "an endless tree that stops early")
	UnusedGiven    = define("unused-given", doubt, "a given formula unused")
)

// Reasons why the teacher must review work that is right under one reading and wrong under another.
var (
	OtherNesting   = define("nesting", doubt, "branches that may be nested otherwise")
	TrueLetters    = define("true-letters", doubt, "a model that lists only the true letters")
	WhichModels    = define("which-models", doubt, "literals that may be grouped otherwise")
	ImpliedVerdict = define("implied-verdict", doubt, "a model without a verdict")
	ValueOrder     = define("value-order", doubt, "truth values in another order")
	Equation       = define("equation", doubt, "a normal form after the given formula")
)

// Other reasons why the teacher must review a question.
var (
	NothingRead      = define("nothing-read", doubt, "")
	Conflict         = define("conflict", doubt, "an answer that disagrees with itself")
	SharedValue      = define("shared-value", doubt, "a truth value for one letter or several")
	OtherColumns     = define("columns", doubt, "more or fewer columns than formulas")
	UnreadableTree   = define("unreadable", doubt, "a tree that cannot be read")
	UnreadableAnswer = define("unreadable-answer", doubt, "an answer that cannot be read")
	PassedOver       = define("passed-over", doubt, "a line that is not understood")
	Unassigned       = define("unassigned", doubt, "work that is no exercise's")
	AnsweredTwice    = define("twice", doubt, "answered twice")
	UnknownVerdict   = define("unknown-verdict", doubt, "no word for a verdict")
	NotAFormula      = define("not-a-formula", doubt, "an answer that is no formula")
	UnsureStart      = define("unsure-start", doubt, "first formulas that need judging")
	OwnFormulas      = define("own-formulas", doubt, "an answer for another translation")
	Undecided        = define("undecided", doubt, "an answer that the engine cannot judge")
	OtherFormulas    = define("other-formulas", doubt, "written for other formulas")
	OtherPaper       = define("other-paper", doubt, "")
	TooLarge         = define("too-large", doubt, "too large to check")
)

// Remarks, which change no grade.
var (
	SheetChanged = define("sheet-changed", remark, "")
)
