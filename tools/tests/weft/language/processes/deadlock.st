Semaphore new wait

"stderr: Deadlock"
"exit: 1"
