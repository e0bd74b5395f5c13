; What the tests' programs share. Each reports its results on the console in hex, with a space after each.

fcb     equ 5ch
extent  equ fcb+12
s2      equ fcb+14
rc      equ fcb+15
cr      equ fcb+32
r0      equ fcb+33
buffer  equ 80h

; Calls the BDOS with DE.
macro sys, number, value
        ld de,value
        ld c,number
        call 5
endm

; The same, and shows A.
macro try, number, value
        sys number,value
        call showa
endm

; The same for a call that gives a directory code, which may be 0 to 3. It shows 00 for those.
macro find, number, value
        sys number,value
        call showcode
endm

; Calls the BIOS by its place in the jump table, with BC.
macro bios, index, value
        ld bc,value
        ld a,3*(index)
        call tobios
endm

macro show, address, count
        ld hl,address
        ld b,count
        call showmem
endm

macro poke, address, value
        ld a,value
        ld (address),a
endm

; Sets the random record.
macro seek, record
        ld hl,record
        ld (r0),hl
endm

        org 100h
        ld sp,stack
        jp main

tobios: ld hl,(1)
        ld l,a
        jp (hl)

showcode:
        cp 4
        jr nc,showa
        xor a
showa:  call hex
space:  ld a,' '
        jr put
showhl: ld a,h
        call hex
        ld a,l
        jr showa
showmem:
        ld a,(hl)
        call hex
        inc hl
        djnz showmem
        jr space
hex:    push af
        rrca
        rrca
        rrca
        rrca
        call digit
        pop af
digit:  and 15
        add a,90h
        daa
        adc a,40h
        daa
put:    push hl
        push de
        push bc
        ld e,a
        ld c,2
        call 5
        pop bc
        pop de
        pop hl
        ret

; Shows the name and the extent of each entry that a search with DE finds.
search: ld c,17
found:  call 5
        cp 0ffh
        ret z
        rrca
        rrca
        rrca
        add a,buffer
        ld l,a
        ld h,0
        ld a,(hl)
        call hex
        ld b,11
letter: inc hl
        ld a,(hl)
        cp ' '
        call nz,put
        djnz letter
        inc hl
        ld a,(hl)
        call showa
        ld c,18
        jr found

        ds 64
stack:
main:
