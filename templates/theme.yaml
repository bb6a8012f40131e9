# The colours of every output, each as "#rrggbb" in quotes. No meaning rests on colour alone,
# so the pages also read in black and white.
colors:
  ink: "#000000"      # text and edges
  muted: "#666666"    # line numbers, running heads
  accent: "#1f5aa0"   # section headings, the names of tableau rules, and the formula that a step uses
  closed: "#b22222"
  open: "#1b7a43"
  rule: "#aaaaaa"     # lines under headings
  shade: "#f1f1f1"    # behind answers

# A PNG or JPEG file in this folder, printed at the head of each PDF page.
logo: ""
