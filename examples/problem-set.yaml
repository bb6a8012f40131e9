# A week's problem set: sections, parts, translations, prose questions and a truth table.
title: Problem set 3
course: Introduction to Logic
date: Due on Friday at noon
notation: forallx
show: question
intro: |
  Before you hand in, check each tree:
  - every line has its number and its **justification**;
  - a closed branch names the two lines that *clash*.
exercises:
  - section: Trees
    text: Remember that $\Gamma \models A$ holds just when the tree of $\Gamma \cup \{\neg A\}$ closes.
  - ask: Use a tree to decide whether each of these is a tautology. If it is not, give a countermodel.
    points: 8
    parts:
      - tautology: (A & B) -> B
      - tautology: (A v B) -> B
      - tautology: A -> (B -> A)
      - tautology: (A -> B) v (B -> A)
  - points: 6
    parts:
      - consistent: [A v B, ~A, B -> C]
      - consistent: [A <-> B, A, ~B]
  - classify: (A -> B) & (A v B)
    forms: [table, smullyan]
    expect: contingent
    points: 4

  - section: Arguments in English
  - title: The kettle
    text: |
      1. If the kettle is on, the water is hot.
      2. The water is not hot.

      So the kettle is off.
    where: {K: the kettle is on, H: the water is hot}
    argument: K -> H, ~H / ~K
    translate: true
    expect: valid
    points: 5
  - where:
      B: the bus is late
      M: I miss the lecture
      W: I walk
    translate: true
    space: 7cm
    points: 8
    parts:
      - text: If the bus is late, I miss the lecture. I miss it. So the bus is late.
        argument: B -> M, M / B
        expect: invalid
      - text: I walk unless the bus is late. I do not walk. So the bus is late.
        argument: W v B, ~W / B
        expect: valid

  - section: Reflection
  - ask: Explain why **one** finished open branch is enough to show that a set is consistent.
    answer: >
      Make each letter true if it stands alone on the branch, and false otherwise. Every rule passes
      truth upwards, so this makes all formulas on the branch true, and the set is among them.
    space: 4cm
    points: 4
