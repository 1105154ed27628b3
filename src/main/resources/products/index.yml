# The files under domains/, in the order of loading. A parent comes before its children.
domains: [families, commerce, services, content, community, business, operations, money, learning, play, tools, reference, listings]
# The files under features/, in order of precedence.
features: [games, trade, people, work, media, data]
# Lists that no angle asks for, but that other lists and the wording are built from.
parts: [who, staff, org, search, filters, tasks, topic, data]
# Catalogue topics that keep one question in a product's first round.
risky: [payments, personal-data, patient-records, refunds]
