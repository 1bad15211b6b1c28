# Example rules; see docs/monitoring.md. They assume a scrape job named forktrail.
# In a cluster a site's series move between servers, so its rules leave the server's labels out.
groups:
  - name: forktrail
    rules:
      - alert: ForktrailDown
        expr: up{job="forktrail"} == 0
        for: 2m
        labels: {urgency: page}
        annotations:
          summary: 'Prometheus cannot read {{ $labels.instance }}'
      - alert: ForktrailJournalAway
        expr: forktrail_journal_available == 0
        for: 1m
        labels: {urgency: page}
        annotations:
          summary: 'The database takes no entries; phones and readers are buffering'
      - alert: ForktrailSpoolFilling
        expr: forktrail_spool_bytes / forktrail_spool_capacity_bytes > 0.5
        labels: {urgency: page}
        annotations:
          summary: 'The spool of reader data is over half full'
      - alert: ForktrailReadsLost
        expr: increase(forktrail_spool_dropped_total[10m]) > 0
        labels: {urgency: page}
        annotations:
          summary: 'Reader data was dropped'
      - alert: ForktrailEngineBehind
        expr: max by (site) (forktrail_engine_lag_seconds) > 10
        for: 2m
        labels: {urgency: page}
        annotations:
          summary: 'The results of site {{ $labels.site }} are {{ $value | humanizeDuration }} old'
      - alert: ForktrailJournalQueue
        expr: forktrail_journal_waiting > 1000
        for: 5m
        labels: {urgency: ticket}
        annotations:
          summary: 'The database takes entries more slowly than they come'
      - alert: ForktrailWebhookBehind
        expr: max by (site, webhook) (forktrail_webhook_backlog_seconds) > 600
        for: 5m
        labels: {urgency: ticket}
        annotations:
          summary: 'Webhook {{ $labels.webhook }} of site {{ $labels.site }} is over ten minutes behind'
      - alert: ForktrailRequestsFail
        expr: increase(forktrail_refusals_total{reason="failed"}[10m]) > 0
        labels: {urgency: ticket}
        annotations:
          summary: 'Requests fail with 500; the log has the cause'
      - alert: ForktrailLimitsReached
        expr: rate(forktrail_refusals_total{reason=~"rate|too_large|unavailable"}[5m]) > 0.1
        for: 10m
        labels: {urgency: ticket}
        annotations:
          summary: 'Requests are refused as {{ $labels.reason }}'
      - alert: ForktrailBadCredentials
        expr: rate(forktrail_refusals_total{reason="unauthenticated"}[5m]) > 1
        for: 10m
        labels: {urgency: ticket}
        annotations:
          summary: 'A client keeps sending wrong or revoked credentials'
      - alert: ForktrailDeviceFault
        expr: max by (site, kind, device, problem) (forktrail_health_problem{severity="fault"}) == 1
        for: 5m
        labels: {urgency: page}
        annotations:
          summary: '{{ $labels.kind }} {{ $labels.device }} of site {{ $labels.site }}: {{ $labels.problem }}'
      - alert: ForktrailDeviceWarnings
        expr: max by (site, kind) (forktrail_devices{state="warning"}) > 0
        for: 1h
        labels: {urgency: ticket}
        annotations:
          summary: '{{ $value }} devices of kind {{ $labels.kind }} at site {{ $labels.site }} need a look'
      - alert: ForktrailGateAccuracy
        expr: max by (site, gate) (forktrail_gate_accuracy_ratio) < 0.98
        for: 1h
        labels: {urgency: ticket}
        annotations:
          summary: 'Gate {{ $labels.gate }} of site {{ $labels.site }} is right in {{ $value | humanizePercentage }} of passes'
