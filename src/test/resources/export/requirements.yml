# Requests whose exports the other tools must accept. Without replies, every recommendation is
# taken; with them, the conversation stops where they end, ready or not. The built-in engine
# reads only English, so a translation takes the place of the request in the finished record.
- text: Dark mode
- text: Let members download their payment history.
- text: Lock an account after too many failed sign-ins.
- text: 2FA for warehouse supervisors
- text: Send a reminder before each dental appointment.
- text: Build a recipe sharing app.
- text: The timetable page is painfully slow.
- text: As a beekeeper, I want to log hive inspections so that I notice disease early.
- text: As a night porter I need to search guests by surname. We have 300 rooms. Out of scope - billing.
- text: |
    Parcel lockers:
    - A courier scans a parcel and a door opens
    - The recipient gets a code by SMS
    - Uncollected parcels are returned after a while
- text: |
    1. Upload a floor plan.
    2. Drag desks onto it.
    3. Staff book a desk for the day.
- text: |
    # Gift cards
    ## Requirements
    ### Requirement: Balance
    A gift card must never go below zero.
    #### Scenario: spent
    Customers can check the balance online.
- text: Tickets are refundable for 30 days. Tickets are never refundable.
- text: Logs must be kept for 7 years. All logs must be deleted after 90 days.
  replies: []
- text: Let teachers share worksheets with parents.
  replies: ["1: only the parents of that class, and never by a public link", accept, accept]
- text: Import suppliers from a spreadsheet.
  replies: ['1: update the existing supplier, unless its row is marked "#skip" | @old or <blank>', accept, accept]
- text: Let moderators remove abusive reviews.
  replies: [1 out of scope, 2 later, accept, accept]
- text: Archive old projects automatically.
  replies: []
- text: Charge a late fee on overdue rentals.
  replies: [1b]
- text: Notify drivers when their route changes.
  replies: [cancel, "yes"]
- text: Split the "tags" column on | and ignore rows that start with # or @all.
- text: Show <name> in the greeting, and strip <script>alert(1)</script> from it.
- text: |
    Keep docstrings such as """ and ''' when formatting.
    """
    Feature: not a feature
    @wip
    | a | b |
    Scenario: not a scenario
- text: |
    The webhook must return this body:
    ```json
    {
      "ok": true
    }
    ```
    Retry failed deliveries.
- text: "TODO: **bold** _plans_ for C:\\temp\\*.bak & [links](https://example.com) <!-- 🎉"
- text: Users can export invoices as PDF.
  translation: Пользователи могут выгружать счета в PDF.
- text: Admins can delete old orders.
  translation: 管理者は古い注文を削除できる。
- text: A user can change their password.
  translation: يمكن للمستخدم تغيير كلمة المرور.
- text: Customers can change their delivery address while the order is open.
  translation: Kunden können ihre Lieferadresse ändern, solange die Bestellung offen ist.
- text: >-
    When a tenant reports a fault, whether by phone, by email, through the portal or in person at
    the estate office, and whether or not the building is managed by us or by one of the agencies
    that we took over, the duty manager shall be able to record it, attach photographs, choose a
    contractor from the approved list for that trade and that district, agree a visit with the
    tenant, follow the job through quotation, approval, repair and inspection, and close it with
    the tenant's signature, while the landlord sees every step, every cost and every delay, and
    the accounts team receives the contractor's invoice matched to the approved quotation.
