# An exam in which each student gets other formulas, and one question from each pool.
title: Final exam
course: Introduction to Logic
date: 90 minutes
intro: |
  - Answer **all** questions in the space under each.
  - Number the lines of each tableau, justify them, and mark every branch as closed or open.
rules: true
fair: true
forms: [smullyan]
exercises:
  - section: Formulas
  - points: 8
    parts:
      - random: {task: tautology, letters: 3, steps: [4, 5]}
        count: 2
  - random: {task: classify, letters: 3, steps: [7, 10], verdict: contingent}
    points: 6

  - section: Arguments
  - text: >
      The alarm rings if the door is open and the system is armed. The system is armed, but the
      alarm does not ring. So the door is not open.
    where: {A: the alarm rings, D: the door is open, S: the system is armed}
    argument: (D & S) -> A, S & ~A / ~D
    translate: true
    vary: true
    expect: valid
    points: 8
  - pick: 1
    points: 5
    from:
      - consistent: [p | q, p -> r, ~r]
      - consistent: [p -> q, q -> r, p & ~r]
      - consistent: [p <-> q, ~q | r, p]

  - section: Theory
  - pick: 1
    points: 3
    space: 5cm
    from:
      - ask: Why does every tableau come to an end?
        answer: Each step replaces a formula by shorter ones, and a formula has finitely many parts.
      - ask: Can two correct tableaux for one argument give different verdicts? Explain.
        answer: No. Each step keeps the set of models, so both end with the same models.
