#!/usr/bin/env weft
| counter |
Class { #name : 'Counter', #superclass : 'Object', #instVars : [ 'count' ] }
counter := Counter new.
Counter >> next [ ^ count := (count ifNil: [ 0 ]) + 1 ]
(Counter >> #next) printNl. 'déjà' size >> 1
