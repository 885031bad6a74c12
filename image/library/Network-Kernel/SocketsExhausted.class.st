"
The program or the system has no descriptor or memory for another socket. It may have later.
"
Class {
	#name : 'SocketsExhausted',
	#superclass : 'NetworkError',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}
