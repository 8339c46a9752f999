// Textbook problems with closed forms. Each row is the function, the two ends, the answer and any breakpoints.
// An answer of `none` must be refused. A row that starts with ? may be refused, but not answered wrongly.
// One that starts with * is slow, and runs only when BATTERY is set.

const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((row) => row.split('|').map((cell) => cell.trim()))

/** Bounded, on finite intervals: for both rules. */
export const BOUNDED = rows(`
  exp(x) | 0 | 1 | exp(1)-1
  x^5 | 2 | -1 | -10.5
  1/(1+25*x^2) | -1 | 1 | 2*atan(5)/5
  sin(x)/x | -1 | 1 | 2*SI1
  sin(x-1)/(x-1) | 0 | 2 | 2*SI1
  (1-cos(x))/x^2 | -1 | 1 | 2*(SI1+cos(1)-1)
  exp(-x^2/2)/sqrt(2*pi) | 0 | 2000 | 0.5
  * exp(-x^2) | -1e10 | 2e10 | sqrt(pi)
  * exp(-x) | 0 | 1e30 | 1
  * exp(-((x-0.3)*1e4)^2) | 0 | 1 | sqrt(pi)/1e4
  * exp(-((x-0.3)*1e4)^2)+exp(-((x-0.8)*1e5)^2) | 0 | 1 | sqrt(pi)*11/1e5
  * exp(-x^2)+exp(-(x-777)^2) | 0 | 2000 | 1.5*sqrt(pi)
  * 1/(1+(230*x-30)^2) | 0 | 1 | (atan(200)+atan(30))/230
  * 1/(1e-12+(x-0.3)^2) | 0 | 1 | (atan((1-0.3)/sqrt(1e-12))+atan(0.3/sqrt(1e-12)))/sqrt(1e-12)
  * sech(10*(x-0.2))^2+sech(1000*(x-0.6))^2 | 0 | 1 | (tanh(10*(1-0.2))+tanh(10*0.2))/10+(tanh(1000*(1-0.6))+tanh(1000*0.6))/1000
  * 2/(2+sin(10*pi*x)) | 0 | 1 | 2/sqrt(3)
  * sin(x) | 0 | 100 | 1-cos(100)
  * ? sin(x) | 0 | 1000 | 1-cos(1000)
  * ? cos(2*pi*x)^2 | 0 | 64 | 32
  sin(x) | -1 | 1 | 0
  abs(x-0.3) | 0 | 1 | (0.3^2+(1-0.3)^2)/2 | 0.3
  * abs(x-1/3) | 0 | 1 | 5/18
  * ? abs(sin(x)) | 0 | 10 | 7+cos(10)
  * ? floor(x) | 0 | 3.5 | 4.5
  * ? floor(x+0.7) | 0 | 1 | 0.7
  * ? max(0,1-abs(x-30)) | 0 | 100 | 1
  * ? sqrt(x) | 0 | 1 | 2/3
  * ? sqrt(abs(x-0.3)) | 0 | 1 | (0.3^1.5+(1-0.3)^1.5)*2/3
  * ? sqrt(1-x^2) | -1 | 1 | pi/2
  (1e30+x)-1e30 | 0 | 1 | 0.5
  * x^2 | 1e20 | 1e20+2^20 | ((1e20+2^20)^3-1e20^3)/3
  * exp(x) | 0 | 700 | exp(700)-1
  * x | 0 | 1e-200 | 1e-200^2/2
  0*x | 0 | 1 | 0
  log(x-2) | 0 | 1 | none
  1/x | -1 | 1 | none
  * 1/(x-0.3)^2 | 0 | 1 | none
  * tan(x) | 0 | 2 | none
`)

/** Singular, or on infinite intervals. */
export const IMPROPER = rows(`
  exp(x)/(1+exp(x))^2 | -inf | inf | 1
  cosh(x)/cosh(2*x) | -inf | inf | pi/sqrt(2)
  * x^2*exp(x)/(1+exp(x))^2 | -inf | inf | pi^2/3
  * x/sinh(x) | -inf | inf | pi^2/2
  * sinh(x)/sinh(3*x) | -inf | inf | pi/3/sqrt(3)
  * exp(x/2)/(1+exp(x)) | -inf | inf | pi
  * exp(x-exp(x)) | -inf | inf | 1
  * exp(-x)*exp(-exp(-x)) | -inf | inf | 1
  * exp(x/1000)/(1+exp(x/1000))^2 | -inf | inf | 1000
  * x^4*exp(x)/(exp(x)-1)^2 | 0 | inf | 4*pi^4/15
  * x^3/(exp(x)-1) | 0 | inf | pi^4/15
  * log(1+exp(x))-x | 0 | inf | pi^2/12
  * exp(-abs(x)) | -inf | inf | 2
  * exp(-x^2)*cos(5*x) | -inf | inf | sqrt(pi)*exp(-25/4)
  exp(-(x/1e6)^2) | -inf | inf | sqrt(pi)*1e6
  * exp(-(x/1e100)^2) | -inf | inf | sqrt(pi)*1e100
  exp(-x)+1e-60 | 0 | 1e60 | 1+1e-60*1e60
  * exp(-x^2)+1e-50/(1+(x/1e50)^2) | -inf | inf | sqrt(pi)+pi*1e-50*1e50
  * exp(-(x*1e30)^2) | -inf | inf | sqrt(pi)/1e30
  exp(-(x-1000)^2) | -inf | inf | sqrt(pi)
  * exp(-(x-1e6)^2) | 0 | inf | sqrt(pi)
  * exp(-(x-1e12)^2) | -inf | inf | sqrt(pi) | 1e12
  * ? exp(-(x-1e12)^2) | -inf | inf | sqrt(pi)
  * exp(-(x+50)^2)+exp(-(x-300)^2)+exp(-x^2) | -inf | inf | 3*sqrt(pi)
  * exp(-x^2) | -1000 | inf | sqrt(pi)
  * x^100*exp(-x) | 0 | inf | gamma(101)
  * exp(-x)*sin(x) | 0 | inf | 0.5
  * exp(-x/10)*cos(x) | 0 | inf | 10/101
  * exp(-x)*log(x) | 0 | inf | -euler
  * 1/(1+x^2) | -inf | inf | pi
  * 1/(1+(x-1e5)^2) | -inf | inf | pi
  * 1/(sqrt(x)*(1+x)) | 0 | inf | pi
  * 1/x-1/(x+1) | 1 | inf | log(2)
  * pi/2-atan(x)-1/x | 1 | inf | 1-pi/4-log(2)/2
  x^-1.02 | 1 | inf | 1/(1.02-1)
  x^-0.98 | 0 | 1 | 1/(1-0.98)
  * x^-0.999 | 0 | 1 | 1/(1-0.999)
  * (1-x)^-0.98 | 0 | 1 | 1/(1-0.98)
  * (1-x^2)^-0.95 | -1 | 1 | beta(0.5,1-0.95)
  * x^-0.98*log(x) | 0 | 1 | -1/(1-0.98)^2
  * x^-0.99*exp(-x) | 0 | inf | gamma(1-0.99)
  * x^-0.98+(1-cos(x))/x^2 | 0 | 1 | 1/(1-0.98)+SI1+cos(1)-1
  (cos(x)-1+x^2/2)/x^4 | 0 | 1 | (SI1+sin(1)-cos(1)-1)/6
  * log(x)*log(1-x) | 0 | 1 | 2-pi^2/6
  * log(x)/(1+x^2) | 0 | 1 | -catalan
  * (x-1)/log(x) | 0 | 1 | log(2)
  * log(x)/(x^2-1) | 0 | inf | pi^2/4
  * log(abs(x)) | -1 | 2 | 2*log(2)-3
  * 1/sqrt(abs(x-0.3)) | 0 | 1 | 2*sqrt(0.3)+2*sqrt(1-0.3)
  1/sqrt(abs(x-0.3)) | 1 | 0 | -2*sqrt(0.3)-2*sqrt(1-0.3) | 7, 0.3, 0.3
  * ? 1/sqrt(abs(x-1/3)) | 0 | 1 | 2*sqrt(1/3)+2*sqrt(2/3)
  * ? abs(x-0.3)^-0.9 | 0 | 1 | (0.3^(1-0.9)+(1-0.3)^(1-0.9))/(1-0.9)
  * 1/x | 1e-100 | 1 | -log(1e-100)
  * 1/x | 1 | 1e100 | log(1e100)
  * ? 1/(x*log(x)^2) | 0 | 0.5 | 1/log(2)
  * ? sin(x)/x | 0 | inf | pi/2
  * ? (sin(x)/x)^2 | -inf | inf | pi
  * ? cos(x)/(1+x^2) | 0 | inf | pi/2/exp(1)
  1/x | 1 | inf | none
  x/(1+x^2) | -inf | inf | none
  * x^-1.001 | 0 | 1 | none
  * 1/(x*log(x)) | 2 | inf | none
  1e-30/x+1 | 0 | 1 | none
  exp(-x)+1e-60/(1+x) | 0 | inf | none
  * sin(x) | 0 | inf | none
  * exp(x) | 0 | inf | none
  * exp(-x)*sqrt(1000-x) | 0 | inf | none
`)

export const ROOTS = rows(`
  x^3-2 | 0 | 5 | cbrt(2)
  exp(x)-1e6 | 0 | 100 | log(1e6)
  atan(1e9*(x-0.3)) | 0 | 1 | 0.3
  (x-1)^9 | 0 | 2.7 | 1
  x^2/3-1/3 | 1 | 2 | 1
  cos(x)/3-1/3 | 0 | 1 | 0
  erf(x)-1+erfc(9) | 0 | 100 | 9
  sin(x)-x+x^3/6-(sin(1e-20)-1e-20+1e-20^3/6) | 0 | 1 | 1e-20
  erf(x)-1 | 0 | 10 | none
  erf(x)-1 | 0 | 100 | none
  erf(x)-1 | 100 | 101 | none
  erf(x)+1 | -30 | 0 | none
  tanh(x)-1 | 0 | 1000 | none
  1+exp(-x)-1 | 0 | 1e4 | none
  tan(x) | 1 | 2 | none
  floor(x)-0.5 | 0 | 1.7 | none
`)

/** The answer is the place, and then the least value. */
export const MINIMA = rows(`
  sqrt(x-1) | 1 | 2 | 1, 0
  sqrt(2-x)+3 | 1 | 2 | 2, 3
  (x-1)^0.1 | 1 | 2 | 1, 0
  (x-3)^0.01 | 3 | 4 | 3, 0
  log(x-1+1e-300) | 1 | 2 | 1, log(1e-300)
  acos(x) | 0 | 1 | 1, 0
  sqrt(abs(x-1.3)) | 1 | 2 | 1.3, 0
  sqrt(abs(x^2-2)) | 1 | 2 | sqrt(2), 0
  cbrt(abs(x-pi))+1 | 3 | 4 | pi, 1
  (x-pi)^2 | 0 | 9 | pi, 0
  x*log(x) | 0 | 1 | exp(-1), -exp(-1)
  x^x | 0.1 | 1 | exp(-1), exp(-exp(-1))
  cos(x) | 0 | 6 | pi, -1
  exp(x) | 1 | 2 | 1, exp(1)
  x^2+1 | -1 | 2 | 0, 1
  sqrt(x) | 0 | 2 | 0, 0
  -1/(1e-40+(x-0.3)^2) | 0 | 1 | 0.3, -1/1e-40
  ? tan(x) | 1 | 2 | 1, tan(1)
  tan(x) | 1.5 | 3 | none
  -1/(x^2-2)^2 | 1 | 2 | none
  log(abs(x-pi)) | 3 | 4 | none
  -abs(x-pi)^-0.1 | 3 | 4 | none
  1e30+log(abs(x-pi)) | 3 | 4 | none
  log(abs(x-1-1e-100)) | 1 | 2 | none
  log(x) | 0 | 1 | none
  log(x-1) | 1 | 2 | none
  * 1/x | -1 | 1 | none
`)

/** The function, the start, and the minima that may be found, each with the least value last. */
export const SURFACES = rows(`
  x^4+y^4-4*x*y | 0, 0 | 1, 1, -2 | -1, -1, -2
  max(abs(x-1),abs(y-1)) | 0, 0 | 1, 1, 0
  (x-1)^2+(y-2)^2 | 1e50, 1e50 | 1, 2, 0
  * (x-3e50)^2+(y-pi)^2 | 1e50, 0 | 3e50, pi, 0
  * (x-1)^2+(y-2)^2 | 1e15, -1e12 | 1, 2, 0
  * 100*(y-x^2)^2+(1-x)^2 | -1.2, 1 | 1, 1, 0
  * (1.5-x+x*y)^2+(2.25-x+x*y^2)^2+(2.625-x+x*y^3)^2 | 1, 1 | 3, 0.5, 0
  * 1e12*(x-pi*y)^2+(y-1)^2 | 0, 0 | pi, 1, 0
  * 1e40*(x-pi*y)^2+(y-1)^2 | 0, 0 | pi, 1, 0
  * 100*abs(x-pi*y)+abs(y-1) | 0, 0 | pi, 1, 0
  * ? 10*abs(y-x^2)+(1-x)^2 | -1, 1 | 1, 1, 0
  * max(max(abs(x-1),abs(y-pi)),max(abs(z+2),abs(u-1))) | 0, 0, 0, 0 | 1, pi, -2, 1, 0
  * abs(x-y)+abs(y-z)+abs(x+y+z-3)/10 | 0, 0, 0 | 1, 1, 1, 0
  * hypot(x-pi,y-1)+2 | 0, 0 | pi, 1, 2
  * sqrt(abs(x-pi))+sqrt(abs(y-1)) | 0, 0 | pi, 1, 0
  * (x-pi)^4+(y-1)^4+1 | 0, 0 | pi, 1, 1
  * (x-pi)^8+(y-1)^2+1 | 0, 0 | pi, 1, 1
  * ? (x+10*y)^2+5*(z-u)^2+(y-2*z)^4+10*(x-u)^4 | 3, -1, 0, 1 | 0, 0, 0, 0, 0
  * x^2+2*y^2+3*z^2+4*u^2+5*(v-pi)^2+x*y | 1, 1, 1, 1, 1 | 0, 0, 0, 0, pi, 0
  * 1000*(x-3*y)^2+(y^2-1)^2 | 0, 0 | 3, 1, 0 | -3, -1, 0
  * (x*y*z-1)^2+(x^2-y^2)^2+(y^2-z^2)^2 | 0, 0, 0 | 1, 1, 1, 0 | 1, -1, -1, 0 | -1, 1, -1, 0 | -1, -1, 1, 0
  * (y-x^2)*(y-2*x^2) | 0, 0 | none
  * (y-x^2)^2+x^7 | 0, 0 | none
  * (y-x^2)^2+x^5 | 0, 0 | none
  * (x+y-(x-y)^2)^2+(x-y)^5 | 0, 0 | none
  * (x-sin(y)^2)^2+z^2-y^9 | 0, 0, 0 | none
  * (y-x^2)^2-x^7 | 0, 0 | none
  x*y | 0, 0 | none
  * x+y^2 | 0, 0 | none
  * log((x-pi)^2+(y-pi)^2) | 0, 0 | none
  * exp(-x)+y^2+1 | 0, 0 | none
  * ? 1-exp(-x^2-y^2) | 100, 100 | 0, 0, 0
  * ? -exp(-x^2-y^2) | 1e50, 1e50 | 0, 0, -1
`)
