if (empty) refill()
;[1, 2].forEach(log)
if (hot) cool()
; else heat()
while (busy) wait(
  delay
)
