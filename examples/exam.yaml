# With --roster or --copies, each student gets other exercises of the same difficulty.
title: Midterm exam
course: Logic for Computing
intro: >
  Answer each question with a tableau. Number its lines, justify each, and mark every branch as closed or
  open. You have 60 minutes.
rules: true
strategy: shortest
fair: true # the same steps, branches and mix of verdicts on every paper
exercises:
  - random: {task: models, letters: 3, steps: [4, 5], verdict: satisfiable}
    points: 4
  - random: {task: argument, letters: 3, connectives: [not, and, or, implies], steps: [5, 8]}
    count: 2
    points: 5
  - random: {task: valid, letters: 3, steps: [5, 7], verdict: valid}
    points: 5
  - premises: [(p & q) -> r, ~r | s, q]
    conclusion: p -> s
    vary: true
    expect: valid
    points: 6
