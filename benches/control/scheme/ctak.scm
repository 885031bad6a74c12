(define (ctak x y z)
  (call/cc (lambda (exit) (ctak-to exit x y z))))

(define (ctak-to exit x y z)
  (if (< y x)
      (ctak-to exit (ctak (- x 1) y z) (ctak (- y 1) z x) (ctak (- z 1) x y))
      (exit z)))

(define (run) (ctak 22 12 6))
(define answer 7)
