"Runs the Are-We-Fast-Yet harness, which must be loaded, on the arguments: a program, iterations, a size."
Harness new run: #('Harness') , Smalltalk arguments
