baseline:
  target: local
  outputs:
    local:
      type: duckdb
      path: dbt/baseline.duckdb
