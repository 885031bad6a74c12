(define (solve size)
  (do ((row size (- row 1))
       (free '() (cons row free)))
      ((< row 1) (try free '() '()))))

(define (try untried skipped taken)
  (if (null? untried)
      (if (null? skipped) 1 0)
      (let* ((row (car untried))
             (here (if (attacked? row taken)
                       0
                       (try (join (cdr untried) skipped) '() (cons row taken)))))
        (+ here (try (cdr untried) (cons row skipped) taken)))))

(define (attacked? row taken)
  (let scan ((others taken) (distance 1))
    (cond ((null? others) #f)
          ((or (= (car others) (+ row distance)) (= (car others) (- row distance))) #t)
          (else (scan (cdr others) (+ distance 1))))))

(define (join front back)
  (if (null? front) back (cons (car front) (join (cdr front) back))))

(define (run) (solve 12))
(define answer 14200)
