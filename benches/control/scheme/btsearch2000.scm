(define retreat #f)

(define (pair-up-to limit)
  (let* ((x (choose limit))
         (y (choose limit)))
    (if (< (+ x y) (* 2 limit)) (retreat))
    (vector x y)))

(define (choose limit)
  (call/cc (lambda (chooser) (offer 0 limit chooser))))

(define (offer choice limit chooser)
  (if (> choice limit)
      (retreat)
      (let ((earlier retreat))
        (set! retreat (lambda () (set! retreat earlier) (offer (+ choice 1) limit chooser)))
        (chooser choice))))

(define (run) (set! retreat #f) (pair-up-to 2000))
(define answer '#(2000 2000))
