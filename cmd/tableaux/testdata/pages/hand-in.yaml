student: "ann"
answers:
  - exercise: "1"  # f129ed482518d847a_0
    tree: |
      1. F (p ∨ q) → q
      2. T p ∨ q    by 1
      3. F q    by 1
      + 4. T q    by 2
        = closed 3, 4
      + 5. T p    by 2
        = open
    verdict: invalid
    model: 'p = T, q = F'
  - exercise: "2"  # w92351b2dc6fb8b9e_0
    answer: |
      Because one branch is open.
