(define again #f)

(define (count-to limit)
  (let ((count (call/cc (lambda (here) (set! again here) 0))))
    (if (< count limit) (again (+ count 1)))
    count))

(define (run) (count-to 10000000))
(define answer 10000000)
