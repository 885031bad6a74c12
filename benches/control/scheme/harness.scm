;; peers.py puts this after a program, and defines `microseconds` and `runs`. Prints what Harness.class.st does.
(define (time-runs left)
  (if (> left 0)
      (let* ((start (microseconds))
             (result (run))
             (elapsed (- (microseconds) start)))
        (if (not (equal? result answer)) (exit 1))
        (for-each display (list "run: " elapsed "\n"))
        (time-runs (- left 1)))))

(time-runs runs)
