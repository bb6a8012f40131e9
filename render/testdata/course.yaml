title: Golden sheet
course: Logic
author: The department
date: Spring
intro: A branch with $T p$ and $F p$ is *closed*.
rules: true
exercises:
  - id: converse
    text: Think of $q -> p$ first.
    premises: [p -> q, q]
    conclusion: p
    strategy: shortest
    points: 2
  - models: [p | q, F q]
    forms: [calculation]
    points: 1.5
  - valid: (p & q) -> p
    show: gaps
    points: 1
  - equivalent: [p -> q, q -> p]
    show: question
    notation: forallx
  - satisfiable: [p | q, r | s]
    stop: first-open
    connectives: not-and
    forms: [smullyan]
