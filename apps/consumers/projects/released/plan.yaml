version: 1
title: Shop
common:
  properties:
    app_version: { type: string }
scoped:
  properties:
    area: { type: string }
definitions:
  price: { type: number, minimum: 0 }
profile:
  properties:
    seats: { type: integer }
events:
  signup:clicked:
    description: Someone starts to sign up.
    owner: growth
    tags: [funnel]
    x-ga4-name: sign_up
    properties:
      source: { enum: [hero, nav] }
    required: [source]
  order:paid:
    properties:
      total: { $ref: '#/definitions/price' }
      coupon: { type: string, pattern: '^[A-Z]+$' }
      email: { type: string, format: email, sensitive: true }
    required: [total]
  banner:viewed:
    deprecated: Use promo:viewed.
  promo:viewed: {}
