# Formulas pasted from an old LaTeX sheet, and printed as the course's own book prints them.
title: Truth trees in the book's notation
course: Symbolic Logic
symbols: {not: "~", and: "•", implies: "⊃", iff: "≡", therefore: "/", closed: "*"}
signs: [1, 0]
brackets: typed
macros: {'\imp': '\to', '\sT': 'T #1', '\sF': 'F #1'}
words: {exercise: "Problem {id}", given: premise}
forms: [smullyan, table]
rules: true
intro: A line $\sT{A \land B}$ says that $A \land B$ is \emph{true}. The main operator of $\neg A \imp B$ is $\imp$.
exercises:
  - argument: $[(A \lor B) \imp C],\ \neg C \models \neg A$
    expect: valid
  - models: $\{\sT{A \land B \land C},\ \sF{A \imp \neg C}\}$
  - tautology: "{[A ⊃ B] • ~B} ⊃ ~A"
    expect: tautology
