topic: Looking closely at products
for: feature
in: [brief, app]
when: [zoom & product|listing|shopper, product|listing image|photo gallery|carousel, virtual try-on, augmented-reality]
concerns:
  - id: small
    impact: high
    gap: It doesn't say what happens when product pictures aren't good enough.
    subject: What happens when product pictures aren't good enough
    question: What happens for products whose pictures aren't good enough for this?
    why: Older products often have only one small photo.
    options:
      - text: It isn't offered for them
        recommended: nothing looks blurred or broken
        statement: The closer view is offered only where a product's pictures are good enough.
        scenarios:
          - A product has one small photo | A shopper opens it | It is not offered
      - text: It is offered anyway
        statement: The closer view is offered for every product.
        scenarios:
          - A product has one small photo | A shopper opens it | It is offered with what there is
    fires: [Let shoppers zoom in on product photos]
    quiet: [Zoom the map]

  - id: way
    impact: high
    when: [zoom]
    gap: It doesn't say how zooming works.
    subject: How zooming works
    question: Does zoom open a full-screen view, or magnify in place under the pointer?
    why: Phones have no pointer.
    options:
      - text: Full screen, with pinch on phones
        recommended: it works on every device
        statement: Zooming opens a full-screen view, with pinching on phones.
        scenarios:
          - A shopper is on a phone | They want a closer look | A full-screen view opens
      - text: In place, with pinch on phones
        statement: Zooming magnifies the picture in place, with pinching on phones.
        scenarios:
          - A shopper is on a phone | They want a closer look | They pinch in place
    fires: [Let shoppers zoom in on product photos]
    quiet: [Zoom the map]
