(define (counts-odd? n) (and (not (= n 0)) (counts-even? (- n 1))))
(define (counts-even? n) (or (= n 0) (counts-odd? (- n 1))))

(define (run) (counts-odd? 100000000))
(define answer #f)
