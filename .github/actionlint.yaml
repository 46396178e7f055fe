paths:
  '**/workflows/{pages,check}.yml':
    ignore:
      # GitHub documents job.workflow_repository and job.workflow_sha, and actionlint 1.7.12 does not know them yet.
      - 'property "workflow_(repository|sha)" is not defined'
