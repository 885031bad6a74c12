(define (contfib n)
  (cond ((< n 2) (call/cc (lambda (exit) (exit 1))))
        (else (+ (contfib (- n 1)) (contfib (- n 2))))))

(define (run) (contfib 30))
(define answer 1346269)
