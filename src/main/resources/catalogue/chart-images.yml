topic: Charts as pictures
for: feature
in: [brief]
process: true
when: [export|download|save|copy ... chart|graph|dashboard ... as|to ... image|png|picture|svg|powerpoint|slide]
concerns:
  - id: context
    impact: high
    answered: [title|legend]
    gap: It doesn't say what an exported chart says about itself.
    subject: What an exported chart says about itself
    question: Does the picture carry its title, dates and filters, or only the chart?
    why: Pasted into a slide, a filtered chart passes for the whole picture.
    options:
      - text: Title, legend, dates and filters
        recommended: it can't be misread
        statement: An exported chart shows its title, legend, dates and filters.
        scenarios:
          - A chart is filtered | It is exported | The filter is named on it
      - text: Only the chart and its legend
        statement: An exported chart shows only the chart and its legend.
        scenarios:
          - A chart is filtered | It is exported | The filter is not named
    fires: [Let me export a chart as an image]
    quiet: [Export the chart's data as CSV]

  - id: size
    impact: high
    answered: [size|resolution]
    gap: It doesn't say what size an exported chart has.
    subject: What size an exported chart has
    question: Does it come out as it looks on screen, or at a fixed size for slides?
    why: A small or dark screen makes a poor slide.
    options:
      - text: A fixed slide size, on white
        recommended: it is always usable
        statement: Charts are exported at a fixed slide size on a white background.
        scenarios:
          - Someone has a narrow, dark screen | They export a chart | It is wide and white
      - text: As it looks on screen
        statement: Charts are exported as they look on screen.
        scenarios:
          - Someone has a narrow, dark screen | They export a chart | It is narrow and dark
    fires: [Let me export a chart as an image]
    quiet: [Export the chart's data as CSV]
