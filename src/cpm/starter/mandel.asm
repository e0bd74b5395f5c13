; MANDEL draws the Mandelbrot set in characters. Any key stops it.
; `npm run generate` assembles this with pasmo into mandel.ts.
;
; Numbers are 16 bits with a sign, and 256 stands for 1.

bdos    equ 5
putchar equ 2
direct  equ 6

columns equ 78
rows    equ 21
left    equ -540
xstep   equ 9
top     equ -280
ystep   equ 28
tries   equ 20          ; a point that has not escaped by then is in the set

        org 100h

        ld sp,stack
        ld hl,top
        ld b,rows
row:    push bc
        ld (ci),hl
        ld hl,left
        ld b,columns
column: push bc
        ld (cr),hl
        call escape
        ld hl,shades
        ld b,0
        add hl,bc
        ld e,(hl)
        call put
        ld c,direct
        ld e,0ffh
        call bdos
        or a
        jp nz,0
        ld hl,(cr)
        ld de,xstep
        add hl,de
        pop bc
        djnz column
        ld e,13
        call put
        ld e,10
        call put
        ld hl,(ci)
        ld de,ystep
        add hl,de
        pop bc
        djnz row
        jp 0

put:    ld c,putchar
        jp bdos

; Repeats z = z * z + c from 0. Gives in C how often, before z is 2 or more from 0.
escape: ld hl,0
        ld (zr),hl
        ld (zi),hl
        ld c,l
again:  ld hl,(zi)
        call square
        ld (zi2),hl
        ld hl,(zr)
        call square
        ld (zr2),hl
        ld de,(zi2)
        add hl,de
        ld a,h
        cp 4
        ret nc
        ld hl,(zr)      ; 2 zr zi is (zr + zi) squared, less both squares
        ld de,(zi)
        add hl,de
        call square
        ld de,(zr2)
        or a
        sbc hl,de
        ld de,(zi2)
        or a
        sbc hl,de
        ld de,(ci)
        add hl,de
        ld (zi),hl
        ld hl,(zr2)
        ld de,(zi2)
        or a
        sbc hl,de
        ld de,(cr)
        add hl,de
        ld (zr),hl
        inc c
        ld a,c
        cp tries
        jr nz,again
        ret

; HL = HL * HL / 256, for less than 2048 either side of 0. Keeps C.
square: ex de,hl
        bit 7,d
        jr z,plus
        ld hl,0
        or a
        sbc hl,de
        ex de,hl
plus:   push de
        pop ix          ; the multiplier, taken from its top bit down
        ld b,5
skip:   add ix,ix
        djnz skip
        xor a           ; the product grows in A, H and L
        ld h,a
        ld l,a
        ld b,11
digit:  add hl,hl
        rla
        add ix,ix
        jr nc,zero
        add hl,de
        adc a,0
zero:   djnz digit
        ld l,h
        ld h,a
        ret

shades: db "    ..,,::--==++**%%#"

cr      equ $
ci      equ cr+2
zr      equ ci+2
zi      equ zr+2
zr2     equ zi+2
zi2     equ zr2+2
stack   equ zi2+66
