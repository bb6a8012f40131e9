title: One argument in four textbooks
course: Logic for Computing
forms: [tree, smullyan]
exercises:
  - &argument
    id: smullyan
    premises: [A <-> B, ~(B & C)]
    conclusion: A -> ~C
    notation: smullyan
  - {<<: *argument, id: open-logic, notation: open-logic}
  - {<<: *argument, id: ben-ari, notation: ben-ari}
  - {<<: *argument, id: forallx, notation: forallx}
