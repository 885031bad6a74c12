(define (fib n)
  (cond ((< n 2) 1)
        (else (+ (fib (- n 1)) (fib (- n 2))))))

(define (run) (fib 35))
(define answer 14930352)
