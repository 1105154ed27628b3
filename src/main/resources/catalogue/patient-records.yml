topic: Patient records
when:
  - patient|medical|health =record|=records|history
  - ehr|emr
  - lab result
  - manage ... =patients
  - patient portal|management
noun: record
unless: [fill|complete ... medical-history]
concerns:
  - id: access
    impact: high
    unless: [portal|patient-can, patient to see|view|access, download]
    answered: [only ... doctor|nurse|clinician|staff, care-team|permission|consent]
    gap: It doesn't say which staff can open a patient's record.
    subject: Who sees a patient's record
    question: Which staff can open a patient's record?
    why: Too open breaks confidentiality; too strict delays urgent care.
    options:
      - text: Those treating the patient; others only in an emergency
        recommended: it protects privacy without blocking urgent care
        statement: Only staff treating a patient can open their record. Other clinicians can in an emergency by giving a reason, which is recorded.
        scenarios:
          - A clinician is not treating the patient | They open the record | They must give a reason first
      - text: All clinical staff
        statement: All clinical staff can open any patient's record.
        scenarios:
          - A clinician is not treating the patient | They open the record | It is shown
    fires: [Build a system for patient records]
    quiet: [Only the doctor can open patient records]

  - id: release
    impact: high
    when: [portal|result, patient can|to view|see|access, my|their ... record]
    answered: [release|immediately|after|once]
    gap: It doesn't say when patients can see new results and notes.
    subject: When patients see results
    question: When can patients see new results and notes?
    why: Bad news could reach a patient before anyone can explain it.
    options:
      - text: Once a clinician releases them
        recommended: a clinician can explain it first, where local law allows the wait
        statement: Patients see a result or note once a clinician releases it.
        scenarios:
          - A result is not released | The patient opens their record | It is not shown
      - text: As soon as they are recorded
        statement: Patients see results and notes as soon as they are recorded.
        scenarios:
          - A result was just recorded | The patient opens their record | It is shown
    fires: [Patients can view lab results]
    quiet: [Show lab results once a doctor signs them]

  - id: corrections
    impact: high
    when: [edit|update|manage|change|system|management|correct]
    answered: [audit|version|amend*]
    gap: It doesn't say what happens to an entry that is corrected.
    subject: Correcting a patient's record
    question: When an entry in a patient's record is corrected, is the original kept?
    why: Treatment may have been based on what it said before.
    options:
      - text: Yes, with who changed it and when
        recommended: past decisions can be explained
        statement: A correction to a patient's record keeps the original entry, who changed it and when.
        scenarios:
          - An entry is wrong | A clinician corrects it | The original can still be seen
      - text: Only once the entry has been signed
        statement: An unsigned entry in a patient's record can be overwritten; a signed one keeps its original when corrected.
        scenarios:
          - An entry is unsigned | Its author corrects it | Only the new text is kept
    fires: [Nurses update patient records]
    quiet: [Update patient records with an audit trail]
