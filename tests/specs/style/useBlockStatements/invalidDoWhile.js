do poll()
; while (waiting)
