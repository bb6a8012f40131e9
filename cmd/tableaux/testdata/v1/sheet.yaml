title: Every key of version 1
course: Logic
author: Department
date: 2026-12-18
intro: With $p -> q$ and *emphasis*.
language: de
paper: letter
rules: true
precedence: accept
exercises:
  - {id: m, title: Models, text: Text, points: 1.5, models: [T p & ~q, F p & q], close: end, forms: [calculation],
     steps: [F p & q, {use: T p & ~q, branch: 2}]}
  - {satisfiable: "p | q & r, true", stop: first-open, strategy: in-order, show: question}
  - {valid: p -> p, connectives: not-and, close: literal, expect: valid, show: gaps}
  - {premises: [A xor B, A], conclusion: ~B, notation: forallx, iff: implications}
  - {equivalent: [p nand q, ~p nor false], signed: false, strategy: shortest}
  - {valid: (p & q) -> q, vary: true, count: 2}
  - {random: {task: argument, letters: 2, connectives: [not, implies], steps: [2, 4], verdict: invalid}}
