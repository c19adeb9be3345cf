format: 1
confirmations:
- rule: company.least_time
  fingerprint: c2ee9c633472d76e
  by: QA
  date: '2026-12-20'
  edition: Example procedure
  clause: '1'
