# The files under domains/, in the order of loading. A parent comes before its children.
domains: [families, commerce, services, content, community, business, money, learning, play, tools]
# Lists that no angle asks for, but that other lists and the wording are built from.
parts: [who, staff, org, search, filters, tasks, topic, data]
# Catalogue topics that keep one question in a product's first round.
risky: [payments, personal-data, patient-records, refunds]
